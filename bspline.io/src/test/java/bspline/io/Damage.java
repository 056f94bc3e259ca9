package bspline.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import bspline.oracle.RandomData;
import java.util.Arrays;

/** Spoils files at random. */
final class Damage {
    private static final byte[] MEANINGFUL = "\"',;.-eE#% \t\n\r[]{}:/0199".getBytes(UTF_8);

    private Damage() {}

    static byte[] to(byte[] sound, RandomData random) {
        byte[] bytes = Arrays.copyOf(sound, random.below(4) == 0 ? 1 + random.below(sound.length) : sound.length);
        for (int k = random.below(5); k > 0; k--) {
            bytes[random.below(bytes.length)] =
                    random.below(8) == 0 ? (byte) random.below(256) : MEANINGFUL[random.below(MEANINGFUL.length)];
        }
        return bytes;
    }
}
