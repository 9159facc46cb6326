package texsynth.bridge;

import java.util.stream.IntStream;
import texsynth.ops.Region;

/** A plane's region as a list of its runs of pixels, which stays small however many planes' regions are kept. */
public final class PixelList {
    private final long[] dimensions;
    /** Flat indices, in pairs: where a run starts, and where it has ended. */
    private final int[] runs;

    public PixelList(Region region) {
        dimensions = region.dimensions();
        IntStream.Builder list = IntStream.builder().add(0);
        int[] end = {0};
        region.forEach(position -> {
            int pixel = position[1] * (int) dimensions[0] + position[0];
            if (pixel != end[0]) {
                list.add(end[0]).add(pixel);
            }
            end[0] = pixel + 1;
        });
        runs = list.add(end[0]).build().toArray();
    }

    public Region region() {
        Region.Builder region = new Region.Builder(dimensions);
        for (int run = 0; run < runs.length; run += 2) {
            for (int pixel = runs[run]; pixel < runs[run + 1]; pixel++) {
                region.add(pixel % (int) dimensions[0], pixel / (int) dimensions[0]);
            }
        }
        return region.build();
    }
}
