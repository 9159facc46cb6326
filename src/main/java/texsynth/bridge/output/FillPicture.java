package texsynth.bridge.output;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.process.ColorProcessor;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.bridge.DisplayColors;
import texsynth.bridge.Images;
import texsynth.bridge.Planes;
import texsynth.bridge.Regions;
import texsynth.ops.Channels;
import texsynth.ops.Region;
import texsynth.ops.Result;

/** Shows filled pixels on top of an image without touching it. */
public final class FillPicture {
    private static final int OPAQUE = 0xff000000;

    private FillPicture() {}

    /** A transparent picture with the plane's filled pixels, as the image would display them. */
    public static Overlay of(ImagePlus image, int plane, Region region, List<Result<FloatType>> fills) {
        if (region.size() == 0) {
            return new Overlay();
        }
        Channels<FloatType> copy = Planes.all(Images.copyOfPlane(image, plane)).channels();
        fills.forEach(fill -> fill.writeTo(copy));
        Rectangle bounds = Regions.bounds(region);
        BufferedImage picture = new BufferedImage(bounds.width, bounds.height, BufferedImage.TYPE_INT_ARGB);
        ToIntFunction<int[]> colors = colorsOf(copy, image);
        region.forEach(position ->
                picture.setRGB(position[0] - bounds.x, position[1] - bounds.y, colors.applyAsInt(position)));
        return new Overlay(new ImageRoi(bounds.x, bounds.y, picture));
    }

    /** A changed copy of one plane, as the image would display it. */
    public static Overlay whole(ImagePlus image, ImagePlus plane) {
        ToIntFunction<int[]> colors = colorsOf(Planes.all(plane).channels(), image);
        ColorProcessor picture = new ColorProcessor(image.getWidth(), image.getHeight());
        for (int[] position = new int[2]; position[1] < image.getHeight(); position[1]++) {
            for (position[0] = 0; position[0] < image.getWidth(); position[0]++) {
                picture.set(position[0], position[1], colors.applyAsInt(position));
            }
        }
        return new Overlay(new ImageRoi(0, 0, picture));
    }

    private static ToIntFunction<int[]> colorsOf(Channels<FloatType> plane, ImagePlus image) {
        List<RandomAccess<FloatType>> channels = IntStream.range(0, plane.count())
                .mapToObj(c -> plane.channel(c).randomAccess())
                .collect(Collectors.toList());
        DisplayColors display = new DisplayColors(image);
        return position -> OPAQUE
                | display.rgb(c -> channels.get(c).setPositionAndGet(position).get());
    }
}
