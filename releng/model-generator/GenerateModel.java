import java.nio.file.Path;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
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

/** Runs EMF's generator without an Eclipse workspace. The argument is the model bundle's folder. */
public final class GenerateModel {
    private static final String PROJECT = "org.emetra.model";

    public static void main(String[] args) {
        EcorePlugin.getPlatformResourceMap()
                .put(PROJECT, URI.createFileURI(Path.of(args[0]).toAbsolutePath() + "/"));
        GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
                GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());

        URI source = URI.createPlatformResourceURI(PROJECT + "/model/emetra.genmodel", true);
        GenModel model =
                (GenModel) resources.getResource(source, true).getContents().getFirst();
        // The .genmodel need only name the package: classes and features follow the .ecore.
        model.reconcile();
        model.setModelDirectory("/" + PROJECT + "/src-gen");
        model.setCanGenerate(true);
        stopOnError(model.diagnose());

        Generator generator = new Generator();
        generator.setInput(model);
        stopOnError(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    private static void stopOnError(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            print(diagnostic);
            System.exit(1);
        }
    }

    private static void print(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            System.err.println(diagnostic.getMessage());
            diagnostic.getChildren().forEach(GenerateModel::print);
        }
    }
}
