import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Lists the released API as facts, one a line, and fails if any fact of the baseline no longer holds. The API is every
 * package that a bundle exports without x-internal or x-friends. It is read from the sources, so it needs no build.
 */
public final class ApiBaseline {
    /** An interface whose Javadoc says this may gain methods. */
    private static final String OURS_ALONE = "Only Emetra implements this";

    /** A record whose Javadoc says this may gain components. */
    private static final String MADE_BY_US = "Only Emetra makes these";

    /** Eclipse's tag for a member that is public only because another package of ours needs it. */
    private static final String NOT_API = "@noreference";

    /** Every class or enum has these. */
    private static final Pattern IMPLIED = Pattern.compile("equals|hashCode|toString|valueOf");

    private static final Pattern OWN_PACKAGE = Pattern.compile("org\\.emetra(\\.[a-z]\\w*)+");

    private final Set<String> facts = new TreeSet<>();
    private final Elements elements;

    private ApiBaseline(Elements elements) {
        this.elements = elements;
    }

    public static void main(String[] args) throws IOException {
        Set<String> facts = read(Path.of(args[0]));
        Path baseline = Path.of(args[1]);
        List<String> recorded = Files.exists(baseline) ? Files.readAllLines(baseline) : List.of();
        List<String> lost =
                recorded.stream().filter(fact -> !facts.contains(fact)).toList();
        lost.forEach(fact -> System.err.println("No longer true: " + fact));
        if (args.length > 2) {
            Files.writeString(baseline, String.join("\n", facts) + "\n");
            System.err.println("Recorded " + facts.size() + " facts about the API.");
        } else if (!lost.isEmpty() || recorded.isEmpty()) {
            System.err.println(
                    "Plug-ins rely on the API in " + baseline + ". Keep what it records, and add beside it.");
            System.exit(1);
        } else if (facts.size() > recorded.size()) {
            System.err.println("The API has grown. Before a release, raise the minor version of each package that grew,"
                    + " and run scripts/api-baseline --renew.");
        }
    }

    private static Set<String> read(Path bundles) throws IOException {
        Map<String, String> exported = new TreeMap<>();
        List<Path> roots = new ArrayList<>();
        List<Path> sources = new ArrayList<>();
        for (Path bundle : list(bundles)) {
            roots.addAll(list(bundle).stream()
                    .filter(each -> each.getFileName().toString().startsWith("src"))
                    .toList());
            Map<String, String> own = exports(bundle.resolve("META-INF/MANIFEST.MF"));
            exported.putAll(own);
            for (String name : own.keySet()) {
                sources.addAll(list(bundle.resolve("src").resolve(name.replace('.', '/'))));
            }
        }
        sources.removeIf(file -> !file.toString().endsWith(".java"));
        var compiler = ToolProvider.getSystemJavaCompiler();
        try (var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, roots);
            // Libraries are not at hand, and no signature may name them, so the complaints about them do not matter.
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    complaint -> {},
                    List.of("-proc:none"),
                    null,
                    files.getJavaFileObjectsFromPaths(sources));
            task.analyze();
            ApiBaseline api = new ApiBaseline(task.getElements());
            exported.forEach((name, fact) -> {
                api.facts.add(fact);
                api.elements.getPackageElement(name).getEnclosedElements().forEach(each -> api.add(name, each));
            });
            requireNoInternals(api.facts, exported.keySet());
            requireMethodsKeepToApi(bundles, exported.keySet());
            return api.facts;
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** Plug-ins import a range of versions, so the major version is part of the API. */
    private static Map<String, String> exports(Path manifest) throws IOException {
        Map<String, String> exported = new TreeMap<>();
        if (!Files.exists(manifest)) {
            return exported;
        }
        try (var in = Files.newInputStream(manifest)) {
            Attributes headers = new Manifest(in).getMainAttributes();
            String header = headers.getValue("Export-Package");
            String bundle = headers.getValue("Bundle-SymbolicName").split(";")[0];
            for (String clause : header == null ? new String[0] : header.split(",(?=([^\"]*\"[^\"]*\")*[^\"]*$)")) {
                if (!clause.contains("x-internal:=true") && !clause.contains("x-friends:=")) {
                    String name = clause.split(";")[0].strip();
                    String major =
                            clause.contains("version=") ? clause.replaceFirst(".*version=\"?(\\d+).*", "$1") : "0";
                    exported.put(name, name + " is exported by " + bundle + " at version " + major + ".x");
                }
            }
        }
        return exported;
    }

    private static void requireNoInternals(Set<String> facts, Set<String> exported) {
        List<String> leaks = facts.stream()
                .filter(fact -> !fact.contains(" is exported by ") && !fact.contains(" = "))
                .filter(fact -> OWN_PACKAGE.matcher(fact).results().anyMatch(name -> !exported.contains(name.group())))
                .toList();
        if (!leaks.isEmpty()) {
            leaks.forEach(fact -> System.err.println("The API names an internal package: " + fact));
            System.exit(1);
        }
    }

    /** A built-in method may use only what a plug-in can. */
    private static void requireMethodsKeepToApi(Path bundles, Set<String> exported) throws IOException {
        for (Path bundle : list(bundles)) {
            String name = bundle.getFileName().toString();
            if (!name.startsWith("org.emetra.method.")) {
                continue;
            }
            try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    OWN_PACKAGE
                            .matcher(Files.readString(file))
                            .results()
                            .map(MatchResult::group)
                            .filter(used -> !used.startsWith(name) && !exported.contains(used))
                            .forEach(used -> {
                                System.err.println(file + " uses " + used + ", which a plug-in cannot.");
                                System.exit(1);
                            });
                }
            }
        }
    }

    private boolean says(Element element, String words) {
        return String.valueOf(elements.getDocComment(element))
                .replaceAll("\\s+", " ")
                .contains(words);
    }

    private boolean isPromised(Element element) {
        Element type = element.getEnclosingElement();
        return !says(element, NOT_API)
                && switch (element.getKind()) {
                    case RECORD_COMPONENT -> false;
                    case CONSTRUCTOR -> !says(type, MADE_BY_US);
                    case METHOD -> !IMPLIED.matcher(element.getSimpleName()).matches();
                    default -> true;
                };
    }

    private void add(String owner, Element element) {
        Set<Modifier> modifiers = element.getModifiers();
        if (!isPromised(element) || !(modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED))) {
            return;
        }
        String access = (modifiers.contains(Modifier.PUBLIC) ? "" : "protected ")
                + (modifiers.contains(Modifier.STATIC) ? "static " : "");
        switch (element) {
            case TypeElement type -> addType(type, access);
            case ExecutableElement method -> facts.add(owner + " has " + access + signature(method));
            case VariableElement field -> {
                Object constant = field.getConstantValue();
                facts.add(owner + " has " + access + plain(field.asType()) + " " + field.getSimpleName()
                        + (constant == null ? "" : " = " + elements.getConstantExpression(constant)));
            }
            default -> {}
        }
    }

    private void addType(TypeElement type, String access) {
        String name = type.getQualifiedName().toString();
        Set<Modifier> modifiers = type.getModifiers();
        facts.add(name + " is " + access + type.getKind() + variables(type));
        Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .map(ApiBaseline::plain)
                .filter(parent -> !parent.matches("none|java\\.lang\\.(Object|Record|Enum<.*)"))
                .forEach(parent -> facts.add(name + " extends " + parent));
        if (type.getKind() == ElementKind.RECORD && !says(type, MADE_BY_US)) {
            facts.add(name + " has the components "
                    + type.getRecordComponents().stream()
                            .map(Element::getSimpleName)
                            .toList());
        }
        if (type.getKind() != ElementKind.ENUM
                && !modifiers.contains(Modifier.FINAL)
                && !modifiers.contains(Modifier.SEALED)
                && !says(type, OURS_ALONE)) {
            // One more abstract method would break every plug-in that implements the type.
            facts.add(name + " can be implemented with "
                    + ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
                            .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                            .map(ApiBaseline::signature)
                            .sorted()
                            .toList());
        }
        type.getEnclosedElements().forEach(member -> add(name, member));
    }

    private static String signature(ExecutableElement method) {
        String head = method.getKind() == ElementKind.CONSTRUCTOR
                ? "new"
                : plain(method.getReturnType()) + " " + method.getSimpleName();
        String parameters = method.getParameters().stream()
                .map(parameter -> plain(parameter.asType()).replace("...", "[]"))
                .collect(Collectors.joining(", "));
        String thrown = method.getThrownTypes().stream().map(ApiBaseline::plain).collect(Collectors.joining(", "));
        return head + variables(method) + "(" + parameters + (method.isVarArgs() ? " varargs)" : ")")
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String variables(Parameterizable generic) {
        return generic.getTypeParameters().stream()
                .map(variable -> "<" + variable.getSimpleName() + " extends "
                        + variable.getBounds().stream().map(ApiBaseline::plain).collect(Collectors.joining(" & "))
                        + ">")
                .collect(Collectors.joining());
    }

    private static String plain(TypeMirror type) {
        return type.toString().replaceAll("@[\\w.]+ ", "");
    }
}
