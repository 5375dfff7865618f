package offcut.files.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import offcut.cutting.BadInputException;
import offcut.files.CutListOptions;
import offcut.files.Encodings;
import offcut.files.InputFile;
import offcut.files.words.Words;
import offcut.text.Plain;

/**
 * Decodes a cut list. A file that is not Unicode does not say which code page it is in, so each language is tried: how
 * many of its words are in the file, and how many of the file's letters are in its alphabet.
 */
public final class CodePages {
    /**
     * The file as text in one language and code page.
     *
     * @param confirmed whether it spells a known word that has a letter beyond a to z
     */
    private record Decoding(Charset charset, int score, boolean confirmed) {}

    private static final Pattern WORD = Pattern.compile("\\p{L}{4,}");
    private static final int SAMPLE = 1 << 14;
    private static final int HEADER_LINES = 30;
    private static final int WORD_POINTS = 3;
    private static final char UNDECODABLE = 0xFFFD;
    private static final String SIGNS = "°±×¼½¾²³Øøµº€£§–—‘’“”„«»…·№\u00A0";
    private static final String REMEDY =
            "pass --encoding with the right one, such as windows-1250, or save it as UTF-8";

    private CodePages() {}

    public static String decode(InputFile file, CutListOptions options, Findings findings) {
        String named = options.encoding();
        // A byte-order mark is surer than a flag, which may be meant for a whole batch of files.
        Charset charset = Encodings.marked(file.bytes())
                .orElseGet(() -> named == null ? guess(file.bytes(), findings) : charset(named));
        if (!charset.equals(StandardCharsets.UTF_8)) {
            findings.note("Encoding: " + charset);
        }
        return Encodings.decode(file, charset, REMEDY);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.matches("\\d+") ? "cp" + name : name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    "--encoding " + Plain.quote(name)
                            + " is not known; use a name such as utf-8, windows-1250 or cp850",
                    e);
        }
    }

    private static Charset guess(byte[] bytes, Findings findings) {
        if (isUtf8(bytes)) {
            return StandardCharsets.UTF_8;
        }
        Optional<Charset> eastAsian = eastAsian(bytes);
        if (eastAsian.isPresent() || isMostlyUtf8(bytes)) {
            return eastAsian.orElse(StandardCharsets.UTF_8);
        }
        byte[] sample = sample(bytes);
        List<Decoding> readings = new ArrayList<>();
        for (Words.Language language : Words.languages()) {
            for (String codePage : codePages(language, false)) {
                Decoding reading = read(sample, Charset.forName(codePage), language);
                // DOS and Macintosh files are too rare to be assumed from their letters alone.
                if (reading.confirmed() || codePage.startsWith("windows")) {
                    readings.add(reading);
                }
            }
        }
        Decoding best = Collections.max(readings, Comparator.comparingInt(Decoding::score));
        if (!best.confirmed()) {
            findings.warn("the encoding is a guess; if letters look wrong, " + REMEDY);
        }
        return best.charset();
    }

    private static List<String> codePages(Words.Language language, boolean multiByte) {
        return language.codePages().stream()
                .filter(Charset::isSupported)
                .filter(name -> multiByte == (Charset.forName(name).newEncoder().maxBytesPerChar() > 1))
                .toList();
    }

    /** Almost any bytes are some Chinese text, so only known words of two letters or more show such a code page. */
    private static Optional<Charset> eastAsian(byte[] bytes) {
        List<Decoding> readings = new ArrayList<>();
        for (Words.Language language : Words.languages()) {
            for (String codePage : codePages(language, true)) {
                Charset charset = Charset.forName(codePage);
                long known = new String(bytes, 0, Math.min(bytes.length, SAMPLE), charset)
                        .lines()
                        .limit(HEADER_LINES)
                        .flatMap(line -> Words.split(line).stream())
                        .filter(word -> Words.isUnspaced(word.charAt(0))
                                && Normalizer.normalize(word, Normalizer.Form.NFC)
                                                .length()
                                        > 1)
                        .filter(language.phrases()::contains)
                        .count();
                readings.add(new Decoding(charset, (int) known, known > 0));
            }
        }
        return readings.stream()
                .filter(Decoding::confirmed)
                .max(Comparator.comparingInt(Decoding::score))
                .map(Decoding::charset);
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(SAMPLE);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(rest, text.clear(), true);
        }
        return !result.isError();
    }

    private static Decoding read(byte[] sample, Charset charset, Words.Language language) {
        String text = new String(sample, charset);
        // Short words turn up by chance, and English headings say nothing of the letters in the labels.
        List<String> known = text.lines()
                .limit(HEADER_LINES)
                .flatMap(line -> WORD.matcher(line)
                        .results()
                        .limit(CellTable.MOST_COLUMNS)
                        .map(MatchResult::group))
                .distinct()
                .filter(word ->
                        !language.letters().isEmpty() && language.phrases().containsAll(Words.split(word)))
                .toList();
        boolean accented = known.stream().flatMapToInt(String::chars).anyMatch(letter -> letter > 0x7F);
        return new Decoding(charset, letterScore(text, language) + WORD_POINTS * known.size(), accented);
    }

    /** True for UTF-8 with a few stray bytes too: that is a damaged file to be refused, and not a code page. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long bad = text.chars().filter(letter -> letter == UNDECODABLE).count();
        return 2 * bad <= text.chars().filter(letter -> letter > 0x7F).count();
    }

    /** The start of the file, where the header is, and the lines from its first letter beyond ASCII. */
    private static byte[] sample(byte[] bytes) {
        byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, 2 * SAMPLE));
        int first = 0;
        while (first < bytes.length && bytes[first] >= 0) {
            first++;
        }
        if (first > SAMPLE) {
            System.arraycopy(bytes, first, sample, SAMPLE, Math.min(bytes.length - first, sample.length - SAMPLE));
        }
        return sample;
    }

    private static int letterScore(String text, Words.Language language) {
        int score = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter > 0x7F) {
                List<Character> around = List.of(at(text, i - 1), at(text, i + 1));
                score += letter == UNDECODABLE ? -SAMPLE : fits(letter, around, language) ? 1 : -1;
            }
        }
        return score;
    }

    private static boolean fits(char letter, List<Character> around, Words.Language language) {
        boolean inAlphabet = language.letters().indexOf(letter) >= 0
                || language.letters().indexOf(Character.toLowerCase(letter)) >= 0;
        if (!inAlphabet) {
            return SIGNS.indexOf(letter) >= 0 && !around.stream().allMatch(Character::isLetter);
        }
        if (Character.isLowerCase(around.get(0)) && Character.isUpperCase(letter)) {
            return false;
        }
        boolean latin = Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN;
        // Latin words seldom have three accents in a row, and Greek or Cyrillic ones have no letter from a to z.
        return latin
                ? !around.stream().allMatch(other -> other > 0x7F)
                : around.stream().noneMatch(other -> other < 0x80 && Character.isLetter(other));
    }

    private static char at(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : ' ';
    }
}
