package org.emetra.report.seal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.UnrecoverableKeyException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.emetra.core.InputException;
import org.emetra.core.Place;
import org.emetra.core.Text;
import org.emetra.core.files.TextFiles;

/** A private key with its certificates. It keeps no password, and prints nothing of itself. */
public final class SigningKey {
    private final PrivateKey key;
    private final List<X509Certificate> chain;

    SigningKey(PrivateKey key, List<X509Certificate> chain) {
        this.key = key;
        this.chain = chain;
    }

    /** Opens a PKCS#12 file, and takes its first key that may sign today. */
    public static SigningKey load(Path file, char[] password) {
        Place place = Place.file(file.toString());
        List<SigningKey> keys = keysIn(read(file), password, place);
        if (keys.isEmpty()) {
            throw new InputException(
                    place,
                    Text.of(
                            "The file holds no RSA or EC key that may sign documents.",
                            "У файлі немає ключа RSA або EC, яким дозволено підписувати документи."),
                    Text.of(
                            "Export the certificate together with its private key.",
                            "Експортуйте сертифікат разом із його особистим ключем."));
        }
        Instant now = Instant.now();
        return keys.stream()
                .filter(each -> Certificates.isValidAt(each.certificate(), now))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place,
                        Text.of("The certificate is valid only {0}.", "Сертифікат чинний лише {0}.")
                                .with(Certificates.period(keys.getFirst().certificate())),
                        Text.of("Use one that is valid today.", "Скористайтеся тим, що чинний сьогодні.")));
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw TextFiles.unreadable(file, failure);
        }
    }

    private static List<SigningKey> keysIn(byte[] bytes, char[] password, Place place) {
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(bytes), password);
            List<SigningKey> keys = new ArrayList<>();
            for (String alias : Collections.list(store.aliases())) {
                if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)
                        && store.getKey(alias, password) instanceof PrivateKey key
                        && List.of("RSA", "EC").contains(key.getAlgorithm())) {
                    keys.add(new SigningKey(
                            key,
                            Stream.of(store.getCertificateChain(alias))
                                    .map(X509Certificate.class::cast)
                                    .toList()));
                }
            }
            keys.removeIf(each -> !Certificates.maySign(each.certificate()));
            return keys;
        } catch (IOException | GeneralSecurityException failure) {
            if (failure instanceof UnrecoverableKeyException
                    || failure.getCause() instanceof UnrecoverableKeyException) {
                throw new InputException(
                        place,
                        Text.of("The password does not open this key.", "Цей пароль не відкриває ключ."),
                        Text.of(
                                "Check the keyboard layout and try again.",
                                "Перевірте розкладку клавіатури та спробуйте ще раз."));
            }
            throw new InputException(
                    place,
                    Text.of(
                            "This is not a PKCS#12 file that can be read.",
                            "Це не придатний для читання файл PKCS#12."),
                    Text.of(
                            "Give a .p12 or .pfx file with an RSA or EC key.",
                            "Укажіть файл .p12 або .pfx із ключем RSA чи EC."));
        }
    }

    PrivateKey key() {
        return key;
    }

    List<X509Certificate> chain() {
        return chain;
    }

    public X509Certificate certificate() {
        return chain.getFirst();
    }

    public String holder() {
        return Certificates.name(certificate().getSubjectX500Principal());
    }
}
