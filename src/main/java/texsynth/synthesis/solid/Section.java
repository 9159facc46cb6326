package texsynth.synthesis.solid;

import java.util.Arrays;
import java.util.stream.IntStream;
import texsynth.grid.Box;
import texsynth.grid.Mask;
import texsynth.grid.Raster;
import texsynth.grid.Sample;
import texsynth.grid.Shape;

/** One plane of a stack of sections, cut to its usable pixels and stood across one axis of the solid. */
final class Section {
    /** Between the plane and its transpose. It is a pixel wide on the coarsest level, so that no patch spans it. */
    private static final int GAP = 16;

    /** One pixel thick on the axis that it lies across. The plane's rows run along the lower of the other two. */
    private final Shape shape;
    /** For each of its pixels, the stack's; -1 where there is none. */
    final int[] inStack;

    /** @param isIsotropic whether its two directions are alike, so that its transpose may lie beside it */
    Section(Mask usable, int plane, int across, boolean isIsotropic) {
        int area = usable.shape.stride(2);
        Box box = Box.around(
                usable.shape,
                IntStream.range(plane * area, (plane + 1) * area)
                        .filter(pixel -> usable.marked[pixel])
                        .toArray());
        int columns = box.shape.size(0);
        int rows = box.shape.size(1);
        int width = isIsotropic ? columns + GAP + rows : columns;
        int height = isIsotropic ? Math.max(columns, rows) : rows;
        shape = across == 0
                ? new Shape(1, width, height)
                : across == 1 ? new Shape(width, 1, height) : new Shape(width, height, 1);
        inStack = new int[shape.count()];
        Arrays.fill(inStack, -1);
        int[] pixels = box.pixels();
        for (int i = 0; i < pixels.length; i++) {
            inStack[i / columns * width + i % columns] = pixels[i];
            if (isIsotropic) {
                inStack[i % columns * width + columns + GAP + i / columns] = pixels[i];
            }
        }
    }

    /** Its part of a stack. */
    Sample cutFrom(Sample stack) {
        Mask usable = Mask.where(shape, pixel -> inStack[pixel] >= 0 && stack.usable.marked[inStack[pixel]]);
        Raster raster = new Raster(shape, stack.raster.channels);
        for (int pixel : usable.pixels()) {
            raster.copyPixel(pixel, stack.raster, inStack[pixel]);
        }
        return new Sample(raster, usable);
    }
}
