package texsynth.bridge;

import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.gui.Roi;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.type.numeric.real.FloatType;
import texsynth.grid.Shape;
import texsynth.ops.Annotations;
import texsynth.ops.Channels;
import texsynth.ops.DamagedStack;
import texsynth.ops.Region;
import texsynth.run.Job;
import texsynth.run.Recent;
import texsynth.run.Refusal;

/** An ImageJ image with the pixels to fill in each of its planes and channels. Planes are read as they are needed. */
public final class Defects implements DamagedStack<FloatType> {
    private static final int PLANES_KEPT = 6;
    private static final int REGIONS_KEPT = 24;

    private final ImagePlus image;
    private final IntFunction<List<Region>> regions;
    private final IntFunction<Channels<FloatType>> planes;
    private IntFunction<Annotations> annotations;
    private IntFunction<Region> protectedAreas;

    /** @param regions for a plane, one region for each of ImageJ's channels */
    public Defects(ImagePlus image, IntFunction<List<Region>> regions) {
        this.image = image;
        this.regions = new Recent<>(REGIONS_KEPT, regions);
        this.planes =
                new Recent<>(PLANES_KEPT, index -> Planes.one(image, index).channels());
    }

    /** Each ROI at its own position, or at the given one if that is not null. */
    public static Defects ofRois(ImagePlus image, Roi[] rois, RoiPosition position) {
        List<RoiPixels> parts = new ArrayList<>();
        List<RoiPosition> positions = new ArrayList<>();
        for (Roi roi : rois) {
            RoiPixels pixels = RoiPixels.inside(roi, image);
            if (roi instanceof PointRoi && ((PointRoi) roi).getPointPosition(0) > 0) {
                Point[] points = roi.getContainedPoints();
                for (int i = 0; i < points.length; i++) {
                    parts.add(
                            RoiPixels.of(new PointRoi(points[i].x, points[i].y), image.getWidth(), image.getHeight()));
                    RoiPosition own = RoiPosition.ofStackIndex(((PointRoi) roi).getPointPosition(i), image);
                    positions.add(position == null ? own : position.movedTo(own));
                }
            } else {
                parts.add(pixels);
                positions.add(position != null ? position : RoiPosition.of(roi, image));
            }
        }
        // Most planes and channels have the same ROIs as the one before.
        Map<List<Integer>, Region> last = new HashMap<>();
        return byChannel(image, (plane, channel) -> {
            RoiPosition here = RoiPosition.ofPlane(image, plane, channel + 1);
            List<Integer> present = IntStream.range(0, parts.size())
                    .filter(i -> positions.get(i).covers(here))
                    .boxed()
                    .collect(Collectors.toList());
            last.keySet().removeIf(key -> !key.equals(present));
            return last.computeIfAbsent(
                    present,
                    key -> Regions.union(Planes.one(image, 0), key.stream().map(parts::get)));
        });
    }

    /** Whether a ROI covers a pixel of the image, on a plane that it has. */
    public static boolean liesIn(ImagePlus image, Roi roi) {
        try {
            RoiPixels.inside(roi, image);
            RoiPosition.of(roi, image);
            return true;
        } catch (Refusal outside) {
            return false;
        }
    }

    /** One plane for all, or a plane for each of the image's, or one for each plane and channel. */
    public static Defects ofMask(ImagePlus image, ImagePlus mask) {
        return ofMask(image, mask, Regions::ofMask);
    }

    /** The pixels of a label image that have these values, laid out as a mask's are. */
    public static Defects ofLabels(ImagePlus image, ImagePlus labels, ValueSet values) {
        return ofMask(image, labels, (mask, plane) -> values.in(mask, plane * mask.getNChannels() + 1));
    }

    private static Defects ofMask(ImagePlus image, ImagePlus mask, BiFunction<ImagePlus, Integer, Region> marked) {
        int planes = Planes.all(image).count();
        int maskPlanes = Planes.all(mask).count();
        boolean eachChannel = image.getNChannels() > 1
                && !BufferedImages.hasAlpha(mask)
                && (mask.getNChannels() == image.getNChannels() || mask.getStackSize() == image.getStackSize());
        int depth = eachChannel ? mask.getStackSize() / image.getNChannels() : maskPlanes;
        if (mask.getWidth() != image.getWidth()
                || mask.getHeight() != image.getHeight()
                || depth != 1 && depth != planes) {
            throw new Refusal(
                    "The mask is " + Shape.describe(Planes.all(mask).dimensions()) + " pixels, but the image is "
                            + Shape.describe(Planes.all(image).dimensions()),
                    planes == 1
                            ? "Use a mask of the image's size"
                            : "Give Repair Defects one plane of that width and height, or a stack of " + planes);
        }
        int channels = eachChannel ? image.getNChannels() : 1;
        IntFunction<Region> read = new Recent<>(
                channels, i -> marked.apply(eachChannel ? Images.planeOf(mask, i + 1) : mask, eachChannel ? 0 : i));
        return byChannel(image, (plane, channel) -> read.apply(plane % depth * channels + channel % channels));
    }

    /** Each channel's NaN pixels. */
    public static Defects ofNaN(ImagePlus image) {
        return new Defects(image, plane -> {
            Channels<FloatType> channels = Planes.one(image, plane).channels();
            return IntStream.range(0, channels.count())
                    .mapToObj(c -> Region.ofNaN(Channels.of(channels.channel(c))))
                    .collect(Collectors.toList());
        });
    }

    private static Defects byChannel(ImagePlus image, BiFunction<Integer, Integer, Region> region) {
        return new Defects(
                image,
                plane -> IntStream.range(0, image.getNChannels())
                        .mapToObj(c -> region.apply(plane, c))
                        .collect(Collectors.toList()));
    }

    /** @param change is given a plane's number and one channel's region */
    public Defects map(BiFunction<Integer, Region, Region> change) {
        return byChannel(
                image, (plane, channel) -> change.apply(plane, inChannels(plane).get(channel)));
    }

    /** Less the pixels of other defects of the same image, channel by channel. */
    public Defects without(Defects other) {
        return byChannel(
                image,
                (plane, channel) -> inChannels(plane)
                        .get(channel)
                        .without(other.inChannels(plane).get(channel)));
    }

    /** The same defects, with each plane's annotations and protected pixels as given. */
    public Defects keeping(IntFunction<Annotations> drawn, IntFunction<Region> protectedPixels) {
        Defects same = new Defects(image, regions);
        same.annotations = drawn;
        same.protectedAreas = protectedPixels;
        return same;
    }

    @Override
    public Annotations annotations(int index, Job job) {
        return annotations == null ? DamagedStack.super.annotations(index, job) : annotations.apply(index);
    }

    @Override
    public Region protectedArea(int index) {
        return protectedAreas == null ? DamagedStack.super.protectedArea(index) : protectedAreas.apply(index);
    }

    public int planeCount() {
        return slices() * frames();
    }

    /** One region for each of ImageJ's channels. */
    public List<Region> inChannels(int plane) {
        return regions.apply(plane);
    }

    public Region inAnyChannel(int plane) {
        return inChannels(plane).stream().reduce(Region::with).get();
    }

    @Override
    public int slices() {
        return image.getNSlices();
    }

    @Override
    public int frames() {
        return image.getNFrames();
    }

    @Override
    public Channels<FloatType> plane(int index) {
        return planes.apply(index);
    }

    @Override
    public List<Region> defects(int index) {
        int components = Planes.componentsOf(image);
        return inChannels(index).stream()
                .flatMap(region -> Collections.nCopies(components, region).stream())
                .collect(Collectors.toList());
    }
}
