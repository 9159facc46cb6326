package texsynth.bridge;

import java.util.stream.IntStream;
import texsynth.ops.Region;

/** A plane's region as a list of its pixels, which stays small however many planes' regions are kept. */
public final class PixelList {
    private final long[] dimensions;
    private final int[] pixels;

    public PixelList(Region region) {
        dimensions = region.dimensions();
        IntStream.Builder list = IntStream.builder();
        region.forEach(position -> list.add(position[1] * (int) dimensions[0] + position[0]));
        pixels = list.build().toArray();
    }

    public Region region() {
        Region.Builder region = new Region.Builder(dimensions);
        for (int pixel : pixels) {
            region.add(pixel % (int) dimensions[0], pixel / (int) dimensions[0]);
        }
        return region.build();
    }
}
