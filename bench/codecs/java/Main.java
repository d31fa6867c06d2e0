// Answers the requests that ../languages.mjs describes.
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HexFormat;

public class Main {
    interface Step<A, B> {
        B apply(A from) throws Exception;
    }

    /** That of this thread, which leaves out the JIT compiler and the collector. */
    static long cpuTime() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    static <T> void answer(String[] words, Step<T, byte[]> encode, Step<byte[], T> decode) throws Exception {
        var frames = new ArrayList<T>();
        for (int at = 2; at < words.length; at++) frames.add(decode.apply(HexFormat.of().parseHex(words[at])));
        long written = 0;
        long start = cpuTime();
        for (int pass = Integer.parseInt(words[1]); pass > 0; pass--) {
            for (int at = 0; at < frames.size(); at++) {
                byte[] bytes = encode.apply(frames.get(at));
                // Protobuf remembers a message's size, so each is written only once, as in a real program.
                frames.set(at, decode.apply(bytes));
                written += bytes.length;
            }
        }
        System.out.println(cpuTime() - start + " " + written);
    }

    public static void main(String[] args) throws Exception {
        var lines = new BufferedReader(new InputStreamReader(System.in));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            String[] words = line.split(" ");
            switch (words[0]) {
                case "plain" -> answer(words, plain.Frame::toBytes, plain.Frame::fromBytes);
                case "open" -> answer(words, opened.Frame::toBytes, opened.Frame::fromBytes);
                default -> Main.<peer.Frame>answer(words, peer.Frame::toByteArray, peer.Frame::parseFrom);
            }
        }
    }
}
