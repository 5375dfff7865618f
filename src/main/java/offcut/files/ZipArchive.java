package offcut.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import offcut.cutting.BadInputException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip in memory that is known to unpack within the limits. Names are found in any case and with either slash. */
public final class ZipArchive {
    private static final long MOST_UNPACKED = 256L << 20;

    private final InputFile file;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>();

    private ZipArchive(InputFile file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    public static boolean isZip(InputFile file) {
        return Encodings.startsWith(file.bytes(), 'P', 'K', 3, 4) || Encodings.startsWith(file.bytes(), 'P', 'K', 5, 6);
    }

    /** The archive holds nothing but memory, so it needs no closing. */
    public static ZipArchive open(InputFile file) {
        requireFewEntries(file);
        try {
            ZipArchive archive = new ZipArchive(
                    file,
                    ZipFile.builder()
                            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
                            .get());
            archive.index();
            return archive;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw damaged(file, e);
        }
    }

    public boolean has(String name) {
        return entries.containsKey(key(name));
    }

    public Optional<InputStream> stream(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(key(name));
        return entry == null ? Optional.empty() : Optional.of(zip.getInputStream(entry));
    }

    /** The names of the files, in alphabetical order. */
    public List<String> names() {
        return entries.values().stream().map(ZipArchiveEntry::getName).toList();
    }

    /** The start of one of the {@link #names}, or all of it if it is no longer than this. */
    public byte[] read(String name, int most) {
        try (InputStream in = stream(name).orElseThrow()) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw damaged(file, e);
        }
    }

    /** Counts what the archive unpacks to, since the sizes that it states may lie. */
    private void index() throws IOException {
        long room = MOST_UNPACKED;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!isDeflatedOrStored(entry) || !zip.canReadEntryData(entry)) {
                throw new BadInputException(
                        file.name() + " has a password or an unusual compression; unpack it, or zip it plainly");
            }
            try (InputStream in = zip.getInputStream(entry)) {
                room -= checkedSize(in, entry, room);
            }
            if (room < 0) {
                throw new BadInputException(file.name() + " unpacks to more than the limit of " + (MOST_UNPACKED >> 20)
                        + " MiB; split it, or save the list as CSV");
            }
            if (!entry.isDirectory() && entries.put(key(entry.getName()), entry) != null) {
                throw new BadInputException(file.name() + " holds two files of one name; unpack it, and remove one");
            }
        }
    }

    /** Other methods, such as LZMA, let the file say how much memory to take. */
    private static boolean isDeflatedOrStored(ZipArchiveEntry entry) {
        return Stream.of(ZipMethod.STORED, ZipMethod.DEFLATED, ZipMethod.ENHANCED_DEFLATED)
                .anyMatch(method -> method.getCode() == entry.getMethod());
    }

    /** Stops soon after the room is used up. */
    private static long checkedSize(InputStream in, ZipArchiveEntry entry, long room) throws IOException {
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[1 << 13];
        long size = 0;
        for (int read = in.read(buffer); read >= 0 && size <= room; read = in.read(buffer)) {
            sum.update(buffer, 0, read);
            size += read;
        }
        if (size <= room && sum.getValue() != entry.getCrc()) {
            throw new IOException("wrong checksum");
        }
        return size;
    }

    /** Counts the marks of the directory's records, since the library keeps an object for each. */
    private static void requireFewEntries(InputFile file) {
        byte[] bytes = file.bytes();
        int count = 0;
        for (int i = 0; i + 3 < bytes.length; i++) {
            count += bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2 ? 1 : 0;
        }
        InputFile.requireFewFiles(file.name(), count);
    }

    private static BadInputException damaged(InputFile file, Exception cause) {
        return new BadInputException(file.name() + " is damaged; save or copy it again", cause);
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }
}
