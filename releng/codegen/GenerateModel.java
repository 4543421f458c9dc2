import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's code generator outside Eclipse, for the model and its item providers. */
public final class GenerateModel {
  private static final List<String> PROJECT_TYPES =
      List.of(
          GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE);

  private GenerateModel() {}

  /** Takes the bundle's folder and the path of the generator model inside it. */
  public static void main(String[] args) {
    GenModel genModel = load(Path.of(args[0]).toAbsolutePath().normalize(), args[1]);
    requireNoError(genModel.diagnose());
    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(genModel);
    for (String projectType : PROJECT_TYPES) {
      requireNoError(generator.generate(genModel, projectType, new BasicMonitor()));
    }
  }

  /** The generator model, completed from its Ecore file. */
  private static GenModel load(Path bundle, String genModelPath) {
    String project = bundle.getFileName().toString();
    EcorePlugin.getPlatformResourceMap().put(project, URI.createURI(bundle.toUri().toString()));
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI location = URI.createPlatformResourceURI(project + "/" + genModelPath, true);
    GenModel genModel = (GenModel) resources.getResource(location, true).getContents().get(0);
    genModel.reconcile();
    genModel.setCanGenerate(true);
    return genModel;
  }

  private static void requireNoError(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException("The model cannot be generated: " + diagnostic);
    }
  }
}
