package offcut.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import offcut.files.ZipArchive;
import offcut.files.cutlist.CutList;
import offcut.files.stock.StockTable;
import offcut.reports.saw.SawTemplate;

/**
 * {@code bin/bench fuzz [ROUNDS [SEED [FOLDER...]]]} damages sample files at random and reads them. A file must be read
 * or refused as bad input, within seconds. One that is not is saved under {@code target/fuzz}, and the exit code is 1.
 */
public final class FuzzBenchmark {
    private static final String TEMPLATE = "examples/saw-template.txt";
    private static final String STOCK_TABLE = "examples/jobs/hall-stock.csv";
    private static final int PATIENCE_SECONDS = 10;
    private static final String[] TOKENS =
            ("0 -1 1e99 1e-99 99999999999999999999 2147483647 0.000001 NaN 90 45/ \" ' , ; | @ \n \r"
                            + " \t \0 \u00FF < > &amp; &#0; <!-- ** ST\n AK\n EN\n x 1/0 % ° Total Length Qty Sets Angle Enabled none")
                    .split(" ");

    private final Random random;
    private final List<InputFile> samples;

    private FuzzBenchmark(long seed, List<InputFile> samples) {
        this.random = new Random(seed);
        this.samples = samples;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int rounds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
        long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
        List<Path> folders = Stream.concat(
                        Stream.of("examples/lists", TEMPLATE, STOCK_TABLE),
                        Stream.of(arguments).skip(2))
                .map(Path::of)
                .toList();
        List<InputFile> samples =
                InputFile.of(folders).members().stream().map(InputFile::read).toList();
        System.exit(new FuzzBenchmark(seed, samples).run(rounds) ? 0 : 1);
    }

    private boolean run(int rounds) throws IOException, InterruptedException {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        Set<String> crashes = new HashSet<>();
        int read = 0;
        for (int round = 0; round < rounds; round++) {
            InputFile file = damaged(samples.get(round % samples.size()));
            Unit unit = random.nextInt(4) == 0 ? Unit.IN : Unit.MM;
            try {
                read += worker.submit(() -> isRead(file, unit)).get(PATIENCE_SECONDS, TimeUnit.SECONDS) ? 1 : 0;
            } catch (ExecutionException e) {
                String where = Stream.of(e.getCause().getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("offcut."))
                        .map(String::valueOf)
                        .findFirst()
                        .orElse("");
                if (crashes.add(where)) {
                    System.out.println("crash on " + save(file, round) + ": " + e.getCause() + " at " + where);
                }
            } catch (TimeoutException e) {
                System.out.println("hang on " + save(file, round));
                return false;
            }
        }
        System.out.printf(
                "%d files from %d samples: %d read, %d kinds of crash, no hang%n",
                rounds, samples.size(), read, crashes.size());
        return crashes.isEmpty();
    }

    private static boolean isRead(InputFile file, Unit unit) {
        try {
            if (file.name().equals(TEMPLATE)) {
                SawTemplate.parse(file.name(), file.bytes());
            } else if (file.name().equals(STOCK_TABLE)) {
                StockTable.read(file, CutListOptions.of(unit));
            } else {
                CutList.readWithDueDates(file, CutListOptions.of(unit));
            }
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    /** A zip is mostly damaged in one of its files, since its checksums would stop any other change early. */
    private InputFile damaged(InputFile sample) throws IOException {
        if (!ZipArchive.isZip(sample) || random.nextInt(8) == 0) {
            return new InputFile(sample.name(), damaged(sample.bytes()));
        }
        ZipArchive zip = ZipArchive.open(sample);
        String chosen = zip.names().get(random.nextInt(zip.names().size()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(0);
            for (String name : zip.names()) {
                byte[] content = zip.read(name, InputFile.MOST_BYTES);
                out.putNextEntry(new ZipEntry(name));
                out.write(name.equals(chosen) || name.matches(".*(sheet\\d|content).xml") ? damaged(content) : content);
            }
        }
        return new InputFile(sample.name(), bytes.toByteArray());
    }

    private byte[] damaged(byte[] bytes) {
        StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
        // Most changes to a binary file keep its length, or nothing after them would be reached.
        boolean binary = text.indexOf("\0\0") >= 0 && random.nextInt(8) > 0;
        for (int changes = 1 + random.nextInt(binary ? 12 : 4); changes > 0 && !text.isEmpty(); changes--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(1 << random.nextInt(8)));
            String token = TOKENS[random.nextInt(TOKENS.length)];
            switch (binary ? 0 : random.nextInt(7)) {
                case 0 -> text.setCharAt(at, (char) (random.nextBoolean() ? random.nextInt(256) : 0xFF));
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(at, token);
                case 3 -> text.insert(at, text.substring(at, end).repeat(random.nextInt(50) == 0 ? 1000 : 1));
                case 4 ->
                    text.replace(
                            at,
                            end,
                            piece(samples.get(random.nextInt(samples.size())).bytes()));
                case 5 -> replaceNumber(text, at, token);
                default -> text.setLength(random.nextInt(4) == 0 ? at : text.length());
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    private static void replaceNumber(StringBuilder text, int from, String token) {
        int start = from;
        while (start < text.length() && !Character.isDigit(text.charAt(start))) {
            start++;
        }
        int end = start;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        text.replace(start, end, token);
    }

    private String piece(byte[] bytes) {
        int at = random.nextInt(bytes.length);
        return new String(bytes, at, Math.min(bytes.length - at, random.nextInt(200)), ISO_8859_1);
    }

    private static Path save(InputFile file, int round) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/fuzz"));
        return Files.write(folder.resolve(round + "-" + Path.of(file.name()).getFileName()), file.bytes());
    }
}
