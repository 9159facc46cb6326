package texsynth.synthesis.solid;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import texsynth.grid.Sample;
import texsynth.run.Job;

/** The distinct values, or colors, of a stack of sections, numbered from 0 in the order in which they are met. */
final class Labels {
    /** For each pixel, its label; -1 if it is not usable. */
    final int[] of;
    /** For each label, how many pixels have it. */
    final int[] areas;
    /** For each label, a pixel that has it. */
    private final int[] examples;

    Labels(Sample stack) {
        of = new int[stack.shape().count()];
        Arrays.fill(of, -1);
        Map<FloatBuffer, Integer> numbers = new HashMap<>();
        int channels = stack.raster.channels;
        int[] usable = stack.usable.pixels();
        for (int pixel : usable) {
            of[pixel] = numbers.computeIfAbsent(
                    FloatBuffer.wrap(stack.raster.values, pixel * channels, channels), color -> numbers.size());
        }
        areas = new int[numbers.size()];
        examples = new int[areas.length];
        for (int pixel : usable) {
            areas[of[pixel]]++;
            examples[of[pixel]] = pixel;
        }
    }

    int count() {
        return areas.length;
    }

    /** For each voxel, a pixel that has its label: one that was matched with it, if there is one. */
    int[] sources(int[] wanted, Matches matches, Job job) {
        int[] sources = matches.cheapest((voxel, source) -> of[source] == wanted[voxel] ? 0 : 1, job);
        Arrays.setAll(sources, voxel -> of[sources[voxel]] == wanted[voxel] ? sources[voxel] : examples[wanted[voxel]]);
        return sources;
    }
}
