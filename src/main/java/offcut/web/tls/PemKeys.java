package offcut.web.tls;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;

/** Reads a certificate chain and its key from PEM files (RFC 7468). No message quotes what a file holds. */
final class PemKeys {
    /** Of the key store, which exists only in memory. */
    static final String PASSWORD = "offcut";

    private static final String ALIAS = "offcut";
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern BLOCK =
            Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);
    private static final int SEQUENCE = 0x30;
    private static final int OCTET_STRING = 0x04;
    private static final byte[] VERSION_0 = {0x02, 0x01, 0x00};

    private PemKeys() {}

    static KeyStore read(Path certificateFile, Path keyFile) {
        Certificate[] chain = chain(certificateFile);
        try {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry(ALIAS, key(keyFile, chain[0].getPublicKey()), PASSWORD.toCharArray(), chain);
            return store;
        } catch (GeneralSecurityException | IOException fault) {
            throw new BadInputException(
                    certificateFile + " is no chain; put the server's certificate first, and each issuer after it",
                    fault);
        }
    }

    /** The server's own, from what {@link #read} gave. */
    static X509Certificate certificateIn(KeyStore store) {
        try {
            return (X509Certificate) store.getCertificate(ALIAS);
        } catch (GeneralSecurityException notLoaded) {
            throw new IllegalStateException(notLoaded);
        }
    }

    private static Certificate[] chain(Path file) {
        List<MatchResult> blocks = blocks(file, "CERTIFICATE");
        List<Certificate> chain = new ArrayList<>();
        try {
            for (MatchResult block : blocks) {
                chain.add(CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(content(block))));
            }
        } catch (GeneralSecurityException | IllegalArgumentException fault) {
            throw new BadInputException(file + " has a damaged certificate; copy it again", fault);
        }
        return chain.toArray(Certificate[]::new);
    }

    private static PrivateKey key(Path file, PublicKey certified) {
        MatchResult block = blocks(file, "PRIVATE KEY").get(0);
        if (block.group().contains("ENCRYPTED")) {
            throw new BadInputException(file + " has a key with a password; remove that with `openssl pkey`");
        }
        String mismatch =
                file + " does not hold the key of the first certificate; check https.key, and the order of the chain";
        try {
            byte[] encoded = block.group(1).equals("PRIVATE KEY") ? content(block) : asPkcs8(content(block), certified);
            PrivateKey key =
                    KeyFactory.getInstance(certified.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(encoded));
            if (!isPair(key, certified)) {
                throw new BadInputException(mismatch);
            }
            return key;
        } catch (GeneralSecurityException | IllegalArgumentException mayQuoteTheKey) {
            throw new BadInputException(mismatch);
        }
    }

    private static boolean isPair(PrivateKey key, PublicKey certified) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "RSA" -> "SHA256withRSA";
                    case "EC" -> "SHA256withECDSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(certified);
        return signature.verify(signed);
    }

    /**
     * OpenSSL's older forms, "RSA PRIVATE KEY" and "EC PRIVATE KEY", are what PKCS #8 wraps (RFC 5208). The wrapper adds the
     * algorithm, which is the first element of the certificate's public key.
     */
    private static byte[] asPkcs8(byte[] key, PublicKey certified) {
        byte[] info = certified.getEncoded();
        int start = info[1] >= 0 ? 2 : 2 + (info[1] & 0x7F);
        byte[] algorithm = Arrays.copyOfRange(info, start, start + 2 + (info[start + 1] & 0x7F));
        return element(SEQUENCE, VERSION_0, algorithm, element(OCTET_STRING, key));
    }

    /** A tag, a length and the parts, in DER. */
    private static byte[] element(int tag, byte[]... parts) {
        int length = Stream.of(parts).mapToInt(part -> part.length).sum();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        if (length > 0xFF) {
            out.write(0x82);
            out.write(length >> 8);
        } else if (length > 0x7F) {
            out.write(0x81);
        }
        out.write(length);
        Stream.of(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    private static List<MatchResult> blocks(Path file, String label) {
        String text;
        try (InputStream in = Files.newInputStream(file)) {
            text = new String(in.readNBytes(MOST_BYTES), StandardCharsets.ISO_8859_1);
        } catch (IOException fault) {
            throw new BadInputException(
                    file + " cannot be read; check https.certificate and https.key, and the file's owner", fault);
        }
        List<MatchResult> blocks = BLOCK.matcher(text)
                .results()
                .filter(block -> block.group(1).endsWith(label))
                .toList();
        if (blocks.isEmpty()) {
            throw new BadInputException(file + " has no \"BEGIN " + label
                    + "\" in its first megabyte; give PEM files as https.certificate and https.key");
        }
        return blocks;
    }

    private static byte[] content(MatchResult block) {
        return Base64.getMimeDecoder().decode(block.group(2));
    }
}
