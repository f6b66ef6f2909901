import java.io.File;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

/** Has veraPDF judge each file as PDF/A-3b. Ends with status 1 if any fails. */
public final class CheckPdf {
    private CheckPdf() {}

    public static void main(String[] files) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        boolean all = true;
        for (String file : files) {
            try (PDFAParser parser = Foundries.defaultInstance().createParser(new File(file), PDFAFlavour.PDFA_3_B);
                    PDFAValidator validator =
                            Foundries.defaultInstance().createValidator(PDFAFlavour.PDFA_3_B, false)) {
                ValidationResult result = validator.validate(parser);
                System.out.println((result.isCompliant() ? "PASS " : "FAIL ") + file);
                result.getTestAssertions().stream()
                        .map(failed -> "  " + failed.getRuleId().getClause() + ": " + failed.getMessage())
                        .distinct()
                        .forEach(System.out::println);
                all &= result.isCompliant();
            }
        }
        System.exit(all ? 0 : 1);
    }
}
