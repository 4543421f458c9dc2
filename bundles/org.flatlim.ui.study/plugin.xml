<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.flatlim.ui.study.view" name="Study" category="org.flatlim.ui.views"
        class="org.flatlim.ui.study.StudyView" icon="icons/study.svg"/>
  </extension>
</plugin>
