package texsynth.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Vectors;
import texsynth.run.Job;

/** A kd-tree with one node for each distinct color among a raster's marked pixels. Colors are numbered from 0. */
public final class ColorTree {
    private final int channels;
    private final int count;
    /** The colors in tree order: each range's middle one splits it, on the channels in turn. */
    private final float[] colors;

    private final int[] colorOfPixel;
    private final double extent;

    public ColorTree(Raster raster, Mask marked, Job job) {
        channels = raster.channels;
        Integer[] pixels = Arrays.stream(marked.pixels()).boxed().toArray(Integer[]::new);
        Comparator<Integer> byColor = (a, b) -> compare(raster, a, b, job);
        Arrays.sort(pixels, byColor);
        int[] firstOfColor = new int[raster.shape.count()];
        int distinct = 0;
        for (int i = 0; i < pixels.length; i++) {
            int pixel = pixels[i];
            if (distinct == 0 || byColor.compare(pixels[distinct - 1], pixel) != 0) {
                pixels[distinct++] = pixel;
            }
            firstOfColor[pixel] = pixels[distinct - 1];
        }
        count = distinct;
        split(raster, pixels, 0, count, 0, job);
        colors = new float[count * channels];
        colorOfPixel = new int[firstOfColor.length];
        for (int color = 0; color < count; color++) {
            System.arraycopy(raster.values, pixels[color] * channels, colors, color * channels, channels);
            colorOfPixel[pixels[color]] = color;
        }
        for (int pixel = 0; pixel < colorOfPixel.length; pixel++) {
            colorOfPixel[pixel] = marked.marked[pixel] ? colorOfPixel[firstOfColor[pixel]] : -1;
        }
        extent = diagonal();
    }

    private static int compare(Raster raster, int a, int b, Job job) {
        if (a % 4096 == 0) {
            job.checkCancelled();
        }
        int order = 0;
        for (int c = 0; c < raster.channels && order == 0; c++) {
            order = Float.compare(raster.get(a, c), raster.get(b, c));
        }
        return order;
    }

    private void split(Raster raster, Integer[] pixels, int from, int to, int channel, Job job) {
        if (to - from > 1) {
            job.checkCancelled();
            Arrays.sort(pixels, from, to, (a, b) -> Float.compare(raster.get(a, channel), raster.get(b, channel)));
            int middle = (from + to) >>> 1;
            split(raster, pixels, from, middle, (channel + 1) % channels, job);
            split(raster, pixels, middle + 1, to, (channel + 1) % channels, job);
        }
    }

    /** The number of distinct colors. */
    public int count() {
        return count;
    }

    /** The exact look-up: a marked pixel's color, or -1. */
    public int colorOf(int pixel) {
        return colorOfPixel[pixel];
    }

    /** The diagonal of the box that holds all colors. */
    public double extent() {
        return extent;
    }

    private double diagonal() {
        double sum = 0;
        for (int c = 0; c < channels; c++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = c; at < colors.length; at += channels) {
                low = Math.min(low, colors[at]);
                high = Math.max(high, colors[at]);
            }
            sum += (high - low) * (high - low);
        }
        return Math.sqrt(sum);
    }

    /** The colors no further than a distance from one, itself included. */
    public int[] within(int color, double distance) {
        IntStream.Builder found = IntStream.builder();
        Walk walk = new Walk(color) {
            @Override
            void take(int other, float squared) {
                found.add(other);
            }
        };
        walk.bound = (float) (distance * distance);
        walk.visit(0, count, 0);
        return found.build().toArray();
    }

    /** Up to {@code wanted} colors, nearest first, starting with the color itself. */
    public int[] nearest(int color, int wanted) {
        NearestList best = new NearestList(Math.min(wanted, count));
        new Walk(color) {
            @Override
            void take(int other, float squared) {
                best.add(other, squared);
                bound = best.bound();
            }
        }.visit(0, count, 0);
        return best.toArray();
    }

    /** Visits the colors within a squared distance of a key. The bound may shrink on the way. */
    private abstract class Walk {
        float bound = Float.POSITIVE_INFINITY;
        private final int key;

        Walk(int color) {
            key = color * channels;
        }

        abstract void take(int color, float squared);

        void visit(int from, int to, int channel) {
            if (from == to) {
                return;
            }
            int middle = (from + to) >>> 1;
            int next = (channel + 1) % channels;
            float margin = colors[key + channel] - colors[middle * channels + channel];
            visit(margin < 0 ? from : middle + 1, margin < 0 ? middle : to, next);
            if (margin * margin <= bound) {
                float squared = Vectors.squaredDistance(colors, key, colors, middle * channels, channels);
                if (squared <= bound) {
                    take(middle, squared);
                }
                visit(margin < 0 ? middle + 1 : from, margin < 0 ? to : middle, next);
            }
        }
    }
}
