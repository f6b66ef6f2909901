package org.emetra.report.seal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.emetra.core.Text;

/**
 * A signature that was found to hold for every byte of a PDF.
 *
 * @param time by the signer's own clock
 */
public record Seal(X509Certificate signer, List<X509Certificate> certificates, Instant time) {
    private static final Text CHANGED = Text.of(
            "The file was changed after it was signed: the signature does not match it.",
            "Файл змінено після підписання: підпис йому не відповідає.");
    private static final Text NOT_WHOLE = Text.of(
            "The signature does not cover the whole file: something was added or removed after signing.",
            "Підпис охоплює не весь файл: після підписання щось додано або вилучено.");

    /** Why a file has no seal. */
    public static final class Broken extends Exception {
        private static final long serialVersionUID = 1L;
        private final transient Text reason;

        Broken(Text reason) {
            super(reason.toString());
            this.reason = reason;
        }

        public Text reason() {
            return reason;
        }
    }

    public static Seal of(byte[] pdf) throws Broken {
        try (PDDocument document = ArchivePdf.open(pdf)) {
            List<PDSignature> signatures = document.getSignatureDictionaries();
            if (signatures.isEmpty()) {
                throw new Broken(
                        ArchivePdf.isIssued(pdf)
                                ? Text.of("The signature was removed or damaged.", "Підпис вилучено або пошкоджено.")
                                : Text.of(
                                        "The file is not signed. It is a draft, or no issued report.",
                                        "Файл не підписано. Це чернетка або взагалі не виданий протокол."));
            }
            if (signatures.size() > 1) {
                throw new Broken(NOT_WHOLE);
            }
            return check(pdf, signatures.getFirst());
        } catch (IOException
                | CMSException
                | GeneralSecurityException
                | OperatorCreationException
                | RuntimeException damaged) {
            // The parsers answer damage with exceptions of every kind.
            throw new Broken(Text.of(
                    "The file was changed or damaged, or is no PDF: its signature cannot be confirmed.",
                    "Файл змінено чи пошкоджено, або це не PDF: його підпис неможливо підтвердити."));
        }
    }

    private static Seal check(byte[] pdf, PDSignature signature)
            throws Broken, IOException, CMSException, GeneralSecurityException, OperatorCreationException {
        int[] range = signature.getByteRange();
        if (range.length != 4 || range[0] != 0 || range[1] >= range[2] || range[2] + range[3] != pdf.length) {
            throw new Broken(NOT_WHOLE);
        }
        CMSSignedData cms = new CMSSignedData(
                new CMSProcessableByteArray(signature.getSignedContent(pdf)), signature.getContents());
        // The one stretch that no signature can cover must hold the signature, zeros, and nothing else.
        String gap = new String(pdf, range[1], range[2] - range[1], StandardCharsets.ISO_8859_1);
        String own = "<" + HexFormat.of().withUpperCase().formatHex(cms.getEncoded(ASN1Encoding.DER));
        if (!gap.equals(own + "0".repeat(Math.max(0, gap.length() - own.length() - 1)) + ">")
                || cms.getSignerInfos().size() != 1) {
            throw new Broken(CHANGED);
        }
        SignerInformation signer = cms.getSignerInfos().iterator().next();
        List<X509Certificate> certificates = new ArrayList<>();
        for (X509CertificateHolder holder : cms.getCertificates().getMatches(null)) {
            certificates.add(new JcaX509CertificateConverter().getCertificate(holder));
        }
        Attribute binding = signer.getSignedAttributes().get(PKCSObjectIdentifiers.id_aa_signingCertificateV2);
        byte[] bound = SigningCertificateV2.getInstance(binding.getAttributeValues()[0])
                .getCerts()[0]
                .getCertHash();
        X509Certificate certificate = certificates.stream()
                .filter(each -> Arrays.equals(Certificates.digest(each), bound))
                .findFirst()
                .orElseThrow(() -> new Broken(CHANGED));
        if (!cms.getDigestAlgorithmIDs().equals(Set.of(signer.getDigestAlgorithmID()))
                || !signer.getSID().match(new X509CertificateHolder(certificate.getEncoded()))
                || !matches(signer, certificate)) {
            throw new Broken(CHANGED);
        }
        return new Seal(certificate, certificates, signature.getSignDate().toInstant());
    }

    private static boolean matches(SignerInformation signer, X509Certificate certificate)
            throws OperatorCreationException {
        try {
            return signer.verify(new JcaSimpleSignerInfoVerifierBuilder().build(certificate.getPublicKey()));
        } catch (CMSException digestsDiffer) {
            return false;
        }
    }
}
