// next:omit
package nextwire;

// next:end
import java.nio.charset.StandardCharsets;

/** The JDK's own conversions put a mark in the place of what is not Unicode, and take a copy to do so. */
final class Utf8 {
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Utf8() {}

    /** Refuses a lone surrogate. */
    static long lengthOf(String text) {
        long length = text.length();
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            if (letter >= 0x80) length += letter < 0x800 ? 1 : 2;
            if (Character.isSurrogate(letter)) pairAt(text, index++);
        }
        return length;
    }

    private static int pairAt(String text, int index) {
        int code = text.codePointAt(index);
        if (code < 0x10000) throw CodecError.expected("text with no lone surrogate");
        return code;
    }

    /** Returns where the bytes end. There must be room for them. */
    static int encode(String text, byte[] bytes, int start) {
        int at = start;
        for (int index = 0; ; index++) {
            int shift = at - index;
            for (char letter; index < text.length() && (letter = text.charAt(index)) < 0x80; index++) {
                bytes[shift + index] = (byte) letter;
            }
            if (index == text.length()) return shift + index;
            at = shift + index;
            int code = Character.isSurrogate(text.charAt(index)) ? pairAt(text, index++) : text.charAt(index);
            int more = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
            bytes[at++] = (byte) (0xff80 >> more | code >> 6 * more);
            while (more-- > 0) bytes[at++] = (byte) (0x80 | code >> 6 * more & 0x3f);
        }
    }

    private static int endOfAscii(byte[] bytes, int start, int end) {
        int at = start;
        for (; at < end && at <= bytes.length - 8; at += 8) {
            long high = (long) Writer.LONGS.get(bytes, at) & HIGH_BITS;
            if (high != 0) return Math.min(end, at + (Long.numberOfTrailingZeros(high) >> 3));
        }
        while (at < end && bytes[at] >= 0) at++;
        return Math.min(at, end);
    }

    static String decode(byte[] bytes, int start, int end) {
        if (endOfAscii(bytes, start, end) < end) return decodeMixed(bytes, start, end);
        return new String(bytes, start, end - start, StandardCharsets.UTF_8);
    }

    private static String decodeMixed(byte[] bytes, int start, int end) {
        var letters = new char[end - start];
        var ascii = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
        int count = 0;
        for (int at = start; at < end; ) {
            int stop = endOfAscii(bytes, at, end);
            ascii.getChars(at - start, stop - start, letters, count);
            count += stop - at;
            if (stop == end) break;
            int more = Integer.numberOfLeadingZeros(~bytes[stop]) - 25;
            if (more < 1 || more > 3 || more >= end - stop) throw CodecError.expected("UTF-8");
            int code = bytes[stop] & 0x3f >> more;
            for (at = stop + 1; at <= stop + more; at++) {
                if ((bytes[at] & 0xc0) != 0x80) throw CodecError.expected("UTF-8");
                code = code << 6 | bytes[at] & 0x3f;
            }
            int least = more == 1 ? 0x80 : more == 2 ? 0x800 : 0x10000;
            if (code < least || code > Character.MAX_CODE_POINT || code >> 11 == 0xd800 >> 11) throw CodecError.expected("UTF-8");
            count += Character.toChars(code, letters, count);
        }
        return new String(letters, 0, count);
    }
}
