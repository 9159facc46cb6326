package texsynth.bridge;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.util.function.IntFunction;

/** A virtual stack whose planes are made when they are asked for. */
public final class ComputedStack extends VirtualStack {
    private final int size;
    private final IntFunction<ImageProcessor> planes;
    private final IntFunction<String> labels;

    /** The functions take ImageJ's stack index, which counts from 1. */
    public ComputedStack(
            ImagePlus like, int size, int bitDepth, IntFunction<ImageProcessor> planes, IntFunction<String> labels) {
        super(like.getWidth(), like.getHeight(), null, null);
        this.size = size;
        this.planes = planes;
        this.labels = labels;
        setBitDepth(bitDepth);
    }

    @Override
    public ImageProcessor getProcessor(int n) {
        return planes.apply(n);
    }

    @Override
    public String getSliceLabel(int n) {
        return labels.apply(n);
    }

    @Override
    public int getSize() {
        return size;
    }
}
