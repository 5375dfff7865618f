package offcut.files.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The vocabulary of cut lists, from {@code words.txt}. */
public final class Words {
    /** A language, with the code pages in which it is saved and its letters beyond a to z. */
    public record Language(List<String> codePages, String letters, Set<String> phrases) {}

    private static final int LONGEST_PHRASE = 200;
    private static final int LONGEST_UNSPACED = 12;

    /** The words of scripts that have no spaces. */
    private static final Set<String> UNSPACED = new HashSet<>(List.of("毫米", "厘米", "公分", "公尺", "米", "ミリ"));

    private static final Map<Term, Set<String>> PHRASES = new EnumMap<>(Term.class);
    private static final List<Language> LANGUAGES = new ArrayList<>();

    static {
        try (InputStream in = Objects.requireNonNull(Words.class.getResourceAsStream("words.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().forEach(Words::learn);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Words() {}

    public static List<Language> languages() {
        return LANGUAGES;
    }

    public static Set<String> of(Term term) {
        return PHRASES.getOrDefault(term, Set.of());
    }

    /** Whether these words, all together, are a phrase for the term. */
    public static boolean mean(List<String> words, Term term) {
        return of(term).contains(words.size() == 1 ? words.get(0) : String.join(" ", words));
    }

    /** Whether one of these words, or two in a row, are a phrase for the term. */
    public static boolean mention(List<String> words, Term term) {
        for (int i = 0; i < words.size(); i++) {
            if (of(term).contains(words.get(i)) || (i > 0 && mean(words.subList(i - 1, i + 1), term))) {
                return true;
            }
        }
        return false;
    }

    /** The words and numbers of a text, in lower case and without accents. "cutLength_2" has three. */
    public static List<String> split(String text) {
        List<String> words = spaced(text);
        for (int i = words.size() - 1; i >= 0; i--) {
            if (isUnspaced(words.get(i).charAt(0))) {
                words.addAll(i, segments(words.remove(i)));
            }
        }
        return words;
    }

    /** Whether the letter is Chinese, Japanese or Korean. */
    public static boolean isUnspaced(int letter) {
        return (letter >= 0x1100 && letter <= 0x11FF) || (letter >= 0x3040 && letter <= 0xD7AF);
    }

    /** The longest known words from the left, and what stands between them. */
    private static List<String> segments(String run) {
        List<String> words = new ArrayList<>();
        int unknown = 0;
        for (int start = 0; start < run.length(); ) {
            int end = Math.min(run.length(), start + LONGEST_UNSPACED);
            while (end > start && !UNSPACED.contains(run.substring(start, end))) {
                end--;
            }
            if (end > start) {
                words.addAll(List.of(run.substring(unknown, start), run.substring(start, end)));
                unknown = end;
            }
            start = Math.max(end, start + 1);
        }
        words.add(run.substring(unknown));
        words.removeIf(String::isEmpty);
        return words;
    }

    private static List<String> spaced(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST_PHRASE));
        StringBuilder spaced = new StringBuilder();
        char before = ' ';
        for (char letter : Normalizer.normalize(start, Normalizer.Form.NFKD).toCharArray()) {
            if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                spaced.append(startsWord(before, letter) ? " " : "");
                spaced.append(Character.isLetterOrDigit(letter) || letter == '#' ? letter : ' ');
                before = letter;
            }
        }
        // These letters have no form without their accent in Unicode, or two lower cases.
        String plain = spaced.toString()
                .toLowerCase(Locale.ROOT)
                .replace('ł', 'l')
                .replace('đ', 'd')
                .replace('ı', 'i')
                .replace('ς', 'σ');
        List<String> words = new ArrayList<>(List.of(plain.split(" ", -1)));
        words.removeIf(String::isEmpty);
        return words;
    }

    private static boolean startsWord(char before, char letter) {
        return Character.isDigit(before) != Character.isDigit(letter)
                || (Character.isLowerCase(before) && before != 'ß' && Character.isUpperCase(letter))
                || isUnspaced(before) != isUnspaced(letter)
                || before == '#'
                || letter == '#';
    }

    private static void learn(String line) {
        if (line.startsWith("[")) {
            String[] parts = line.substring(line.indexOf("] ") + 2).split(" ", -1);
            LANGUAGES.add(
                    new Language(List.of(parts[0].split(",", -1)), parts.length > 1 ? parts[1] : "", new HashSet<>()));
        } else if (!line.isBlank() && !line.startsWith("#")) {
            String[] parts = line.split("=", 2);
            Term term = Term.valueOf(parts[0].strip().toUpperCase(Locale.ROOT));
            for (String written : parts[1].split(",", -1)) {
                String phrase = String.join(" ", spaced(written));
                if (isUnspaced(phrase.charAt(0))) {
                    UNSPACED.add(phrase);
                }
                PHRASES.computeIfAbsent(term, unused -> new HashSet<>()).add(phrase);
                LANGUAGES.get(LANGUAGES.size() - 1).phrases().add(phrase);
            }
        }
    }
}
