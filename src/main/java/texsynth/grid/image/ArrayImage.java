package texsynth.grid.image;

import java.util.Arrays;
import texsynth.grid.Box;
import texsynth.grid.Shape;
import texsynth.run.Job;

/** An image with one flat array for each channel. It shares the arrays with whoever made it. */
public final class ArrayImage implements ImageView {
    private final Shape shape;
    private final double[][] values;

    public ArrayImage(Shape shape, double[]... values) {
        this.shape = shape;
        this.values = values;
    }

    @Override
    public Shape shape() {
        return shape;
    }

    @Override
    public int channels() {
        return values.length;
    }

    @Override
    public double[] read(int channel, Box box, Job job) {
        double[] part = new double[box.shape.count()];
        int width = box.shape.size(0);
        for (int row = 0; row < part.length; row += width) {
            System.arraycopy(values[channel], box.toWhole(row), part, row, width);
        }
        return part;
    }

    @Override
    public double[] read(int channel, int[] pixels) {
        return Arrays.stream(pixels)
                .mapToDouble(pixel -> values[channel][pixel])
                .toArray();
    }
}
