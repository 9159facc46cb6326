package texsynth.io.mesh;

import java.io.IOException;
import java.io.InputStream;
import texsynth.run.Job;
import texsynth.run.Refusal;

/** A mesh file's bytes, read as lines of words or as binary numbers. Lines end in LF, CRLF or CR. */
final class MeshInput {
    static final String EXPORT_AGAIN = "Check that the file is complete, or export the mesh again";

    private static final int LONGEST_WORD = 400;
    private static final int QUOTED = 30;
    /** The powers of ten that a double holds exactly. */
    private static final double[] TENS =
            java.util.stream.DoubleStream.iterate(1, x -> 10 * x).limit(23).toArray();

    final long size;

    private final InputStream in;
    private final Job job;
    private final byte[] buffer = new byte[1 << 16];
    private final char[] word = new char[LONGEST_WORD];
    private long passed;
    private int at;
    private int end;
    private int length;
    private int line = 1;
    private int unit = 1;
    private boolean bigEndianText;
    private boolean bareReturns;

    MeshInput(InputStream in, long size, Job job) {
        this.in = in;
        this.size = size;
        this.job = job;
    }

    /** Passes a byte-order mark, and follows it. */
    void startText() throws IOException {
        int mark = peek() >= 0 && end >= 2 ? (buffer[0] & 255) << 8 | buffer[1] & 255 : 0;
        if (mark == 0xefbb && end >= 3) {
            at = 3;
        } else if (mark == 0xfffe || mark == 0xfeff) {
            at = 2;
            unit = 2;
            bigEndianText = mark == 0xfeff;
        }
    }

    long remaining() {
        return size - passed - at;
    }

    int line() {
        return line;
    }

    private boolean fill(int needed) throws IOException {
        System.arraycopy(buffer, at, buffer, 0, end - at);
        passed += at;
        end -= at;
        at = 0;
        job.progress(Math.min(1, passed / (size + 1.0)));
        while (end < needed) {
            int count = in.read(buffer, end, buffer.length - end);
            if (count < 0) {
                return false;
            }
            end += count;
        }
        return true;
    }

    /** The next bytes as an unsigned number. */
    long bits(int bytes, boolean bigEndian) throws IOException {
        if (end - at < bytes && !fill(bytes)) {
            throw new java.io.EOFException("it ends early");
        }
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            value = value << 8 | buffer[bigEndian ? at + i : at + bytes - 1 - i] & 255;
        }
        at += bytes;
        return value;
    }

    private int peek() throws IOException {
        if (end - at < unit && !fill(unit)) {
            return -1;
        }
        int first = buffer[at] & 255;
        if (unit == 1) {
            return first;
        }
        int second = buffer[at + 1] & 255;
        return bigEndianText ? first << 8 | second : second << 8 | first;
    }

    private static boolean endsLine(int c) {
        return c == '\n' || c == '\r' || c < 0;
    }

    /** Moves to the start of the next line. Returns false at the end of the file. */
    boolean nextLine() throws IOException {
        int c = peek();
        while (!endsLine(c)) {
            at += unit;
            c = peek();
        }
        if (c < 0) {
            return false;
        }
        at += unit;
        if (c == '\r' && peek() == '\n') {
            at += unit;
        } else if (line == 1) {
            bareReturns = c == '\r';
        }
        line++;
        return true;
    }

    /** Ends a header's last line, leaving binary data that merely starts like a line feed. */
    void startBinary() throws IOException {
        if (bareReturns && peek() == '\r') {
            at += unit;
        } else {
            nextLine();
        }
    }

    /** Reads this line's next word, if it has one. A # starts a comment, and a final backslash continues the line. */
    boolean word() throws IOException {
        length = 0;
        for (int c = peek(); !endsLine(c) && c != '#'; c = peek()) {
            boolean blank = c <= ' ' && c != 0 || c == 0xa0 || c == 0xc2;
            if (length > 0 && (blank || c == '\\')) {
                break;
            }
            at += unit;
            if (c == '\\' && restIsBlank()) {
                nextLine();
            } else if (!blank && length < LONGEST_WORD) {
                word[length++] = (char) c;
            }
        }
        return length > 0;
    }

    private boolean restIsBlank() throws IOException {
        while (peek() == ' ' || peek() == '\t') {
            at += unit;
        }
        return endsLine(peek());
    }

    /** Reads the next word on this or a later line. */
    boolean anyWord() throws IOException {
        while (!word()) {
            if (!nextLine()) {
                return false;
            }
        }
        return true;
    }

    void requireWord(String what) throws IOException {
        if (!word()) {
            throw problem("ends where " + what + " should be");
        }
    }

    /** Whether the word is this lower-case keyword, in any case. */
    boolean is(String keyword) {
        boolean same = length == keyword.length();
        for (int i = 0; same && i < length; i++) {
            same = Character.toLowerCase(word[i]) == keyword.charAt(i);
        }
        return same;
    }

    String text() {
        return new String(word, 0, length);
    }

    /** The word as a whole number, up to the first slash. */
    int integer() {
        int start = word[0] == '-' || word[0] == '+' ? 1 : 0;
        long value = 0;
        int i = start;
        for (; i < length && word[i] != '/'; i++) {
            value = 10 * value + word[i] - '0';
            if (word[i] < '0' || word[i] > '9' || value > Integer.MAX_VALUE) {
                throw unexpected("a whole number below 2^31");
            }
        }
        if (i == start) {
            throw unexpected("a whole number");
        }
        return (int) (word[0] == '-' ? -value : value);
    }

    /** The word as a finite number. Exporters that follow their user's locale write a decimal comma. */
    double number() {
        long digits = 0;
        int count = 0;
        int point = -1;
        int i = word[0] == '-' || word[0] == '+' ? 1 : 0;
        for (; i < length && count < 15; i++) {
            if (word[i] >= '0' && word[i] <= '9') {
                digits = 10 * digits + word[i] - '0';
                count++;
            } else if (word[i] == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        if (i < length || count == 0) {
            return unusualNumber();
        }
        double value = point < 0 ? digits : digits / TENS[count - point];
        return word[0] == '-' ? -value : value;
    }

    private double unusualNumber() {
        double value;
        try {
            value = Double.parseDouble(text().replace(',', '.'));
        } catch (NumberFormatException e) {
            throw unexpected("a finite number");
        }
        // Java also reads 1f and 1d as numbers.
        if (!Double.isFinite(value) || word[length - 1] > '9' || length == LONGEST_WORD) {
            throw unexpected("a finite number");
        }
        return value;
    }

    double coordinate() throws IOException {
        requireWord("a coordinate");
        return number();
    }

    Refusal unexpected(String what) {
        return problem("has \"" + printable(text()) + "\" where " + what + " should be");
    }

    Refusal problem(String predicate) {
        return new Refusal("Line " + line + " " + predicate, EXPORT_AGAIN);
    }

    static String printable(String text) {
        return text.substring(0, Math.min(text.length(), QUOTED)).replaceAll("[^ -~]", "?");
    }
}
