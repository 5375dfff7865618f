package offcut.files;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import offcut.cutting.BadInputException;

/** Walks a user's XML in bounded memory, by local names. It expands no entity and opens no other file. */
public final class XmlReader {
    private static final int DEEPEST = 100;
    private static final int MOST_NAMES = 10_000;
    private static final int LONGEST_TOKEN = 8 << 20;
    private static final int LONGEST_TEXT = 1 << 16;
    private static final int DECLARATION = 200;
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

    private final String file;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private int depth;
    private long tokenSize;

    public XmlReader(String file, InputStream in) throws IOException, XMLStreamException {
        this.file = file;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer Javas count each &amp; as an entity, and stop at 100,000.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        this.xml = factory.createXMLStreamReader(new FilterReader(decoded(in)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                tokenSize += read;
                require(tokenSize <= LONGEST_TOKEN, "a tag or a comment of more than 8 MiB");
                return read;
            }
        });
    }

    /** Moves to the start of the next element, at any level inside the one at this depth. False at that one's end. */
    public boolean nextInside(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the start of the next element of the document. */
    public boolean next() throws XMLStreamException {
        return nextInside(0);
    }

    /** The depth of the element that has just started; the root's is 1. */
    public int depth() {
        return depth;
    }

    public String name() {
        return xml.getLocalName();
    }

    public int line() {
        return xml.getLocation().getLineNumber();
    }

    /** The last attribute of this name in any namespace, or empty. */
    public String attribute(String name) {
        for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    /** The element's text and that of those inside it, cut short where no cell of a spreadsheet could hold it. */
    public String text() throws XMLStreamException {
        return text(Set.of(), Set.of());
    }

    /** As {@link #text()}, without the text of some elements, and with a space for the start of others. */
    public String text(Set<String> leftOut, Set<String> spaces) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int leftOutAt = Integer.MAX_VALUE;
        for (int own = depth; depth >= own; ) {
            int event = step();
            boolean wanted = depth < leftOutAt && text.length() < LONGEST_TEXT;
            leftOutAt = depth < leftOutAt ? Integer.MAX_VALUE : leftOutAt;
            if (wanted && event == XMLStreamConstants.START_ELEMENT) {
                leftOutAt = leftOut.contains(name()) ? depth : leftOutAt;
                text.append(spaces.contains(name()) ? " " : "");
            } else if (wanted && (xml.isCharacters() || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), Math.min(xml.getTextLength(), LONGEST_TEXT));
            }
        }
        return text.toString();
    }

    private int step() throws XMLStreamException {
        tokenSize = 0;
        int event = xml.next();
        require(event != XMLStreamConstants.DTD, "a DOCTYPE");
        if (event == XMLStreamConstants.START_ELEMENT) {
            require(++depth <= DEEPEST, "elements more than " + DEEPEST + " deep");
            countNames();
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            names.add(xml.getPITarget());
        }
        require(names.size() <= MOST_NAMES, "more than " + MOST_NAMES + " different names");
        return event;
    }

    /** The parser keeps every name that it has met. */
    private void countNames() {
        countName(xml.getPrefix(), xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            countName(xml.getAttributePrefix(i), xml.getAttributeLocalName(i));
        }
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            names.add(xml.getNamespacePrefix(i) + "=" + xml.getNamespaceURI(i));
        }
    }

    private void countName(String prefix, String name) {
        names.add(prefix == null || prefix.isEmpty() ? name : prefix + ':' + name);
    }

    private void require(boolean within, String what) {
        if (!within) {
            throw new BadInputException(file + " has XML with " + what + ", which is not read; export it again");
        }
    }

    /** The parser is given characters, since it prints to standard error when it meets a bad byte itself. */
    private static Reader decoded(InputStream in) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in, DECLARATION);
        byte[] start = bytes.readNBytes(DECLARATION);
        bytes.unread(start);
        Matcher declared = ENCODING.matcher(new String(start, StandardCharsets.ISO_8859_1));
        // Programs that write through a string declare UTF-16 and then save as UTF-8.
        boolean named = declared.lookingAt()
                && Charset.isSupported(declared.group(1))
                && !declared.group(1).matches("(?i)utf.*");
        Charset charset =
                Encodings.marked(start).orElse(named ? Charset.forName(declared.group(1)) : StandardCharsets.UTF_8);
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset.newDecoder()));
        int first = text.read();
        while (first == Encodings.BYTE_ORDER_MARK || Character.isWhitespace(first)) {
            first = text.read();
        }
        text.unread(first);
        return text;
    }
}
