package texsynth.bridge;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import texsynth.run.Job;

/** One change to an open image's pixels, overlay and Info, with what is needed to take it back. */
public final class Edit {
    private final ImagePlus image;
    private final int[] dimensions;
    private final String infoBefore;
    private final String[] labelsBefore;
    private final int roisBefore;
    private final List<Patch> patches = new ArrayList<>();

    private String infoAfter;
    private String[] labelsAfter;
    private List<Roi> addedRois;
    private long bytes;

    /** A rectangle of one of the stack's pixel arrays. */
    private static final class Patch {
        int index;
        Rectangle area;
        Object before;
        int hashAfter;
    }

    /** Starts an edit, before anything is changed. */
    public Edit(ImagePlus image) {
        this.image = image;
        dimensions = image.getDimensions();
        infoBefore = image.getInfoProperty();
        labelsBefore = labels();
        roisBefore = rois(image).size();
    }

    /** Keeps all channels of a part of a plane, counted from 0, that is about to change. */
    public void willChange(int plane, Rectangle area) {
        bytes += (long) area.width * area.height * image.getNChannels() * image.getBytesPerPixel();
        if (bytes > UndoHistory.budget()) {
            patches.clear();
            return;
        }
        for (int c = 1; c <= image.getNChannels(); c++) {
            Patch patch = new Patch();
            patch.index = plane * image.getNChannels() + c;
            patch.area = area;
            patch.before = read(patch);
            patches.add(patch);
        }
    }

    /** Ends the edit, and lets Edit &gt; Undo take it back. */
    public void finish(Job job) {
        patches.forEach(patch -> patch.hashAfter = hash(read(patch)));
        infoAfter = image.getInfoProperty();
        labelsAfter = labels();
        addedRois = rois(image).subList(roisBefore, rois(image).size());
        image.changes = true;
        UndoHistory.of(image).add(this);
        if (bytes > UndoHistory.budget()) {
            job.note("This change is too large to keep for Edit > Undo.");
        }
    }

    /** Gives the image the pixels, overlay and Info of a changed copy. */
    public void copyFrom(ImagePlus copy) {
        for (int plane = 0; plane < Planes.all(image).count(); plane++) {
            willChange(plane, new Rectangle(image.getWidth(), image.getHeight()));
        }
        for (int n = 1; n <= image.getStackSize(); n++) {
            Object pixels = image.getStack().getPixels(n);
            System.arraycopy(copy.getStack().getPixels(n), 0, pixels, 0, image.getWidth() * image.getHeight());
            Images.setLabel(image, n, Images.label(copy, n));
        }
        Images.copyAnnotations(copy, image);
    }

    long bytes() {
        return bytes;
    }

    int roisAfter() {
        return roisBefore + addedRois.size();
    }

    /** False once something else has changed these pixels, since putting the old ones back would then do harm. */
    boolean isIntact() {
        return Arrays.equals(dimensions, image.getDimensions())
                && patches.stream().allMatch(patch -> patch.hashAfter == hash(read(patch)));
    }

    void takeBack() {
        for (Patch patch : patches) {
            Object pixels = image.getStack().getPixels(patch.index);
            for (int y = 0; y < patch.area.height; y++) {
                System.arraycopy(patch.before, y * patch.area.width, pixels, start(patch, y), patch.area.width);
            }
        }
        removeAddedRois();
        String[] labels = labels();
        for (int i = 0; i < labels.length; i++) {
            if (Objects.equals(labels[i], labelsAfter[i])) {
                Images.setLabel(image, i + 1, labelsBefore[i]);
            }
        }
        String info = Objects.toString(image.getInfoProperty(), "");
        String restored = infoAfter == null ? info : info.replace(infoAfter, Objects.toString(infoBefore, ""));
        image.setProperty("Info", restored.isEmpty() ? null : restored);
        image.changes = true;
        // A change that cannot be seen would look like none.
        int channels = image.getNChannels();
        int shown = Planes.currentIndex(image);
        if (!patches.isEmpty() && patches.stream().noneMatch(patch -> (patch.index - 1) / channels == shown)) {
            image.setSlice(patches.get(0).index + image.getC() - 1);
        }
    }

    /** ImageJ's own commands may have replaced the ROIs by equal copies. */
    private void removeAddedRois() {
        Overlay overlay = image.getOverlay();
        for (Roi added : addedRois) {
            for (int i = overlay == null ? -1 : overlay.size() - 1; i >= 0; i--) {
                if (added.equals(overlay.get(i))
                        && Objects.equals(added.getName(), overlay.get(i).getName())) {
                    overlay.remove(i);
                    break;
                }
            }
        }
        image.setOverlay(overlay == null || overlay.size() == 0 ? null : overlay);
    }

    private String[] labels() {
        return IntStream.rangeClosed(1, image.getStackSize())
                .mapToObj(n -> Images.label(image, n))
                .toArray(String[]::new);
    }

    private Object read(Patch patch) {
        Object pixels = image.getStack().getPixels(patch.index);
        Object part = Array.newInstance(pixels.getClass().getComponentType(), patch.area.width * patch.area.height);
        for (int y = 0; y < patch.area.height; y++) {
            System.arraycopy(pixels, start(patch, y), part, y * patch.area.width, patch.area.width);
        }
        return part;
    }

    private int start(Patch patch, int row) {
        return (patch.area.y + row) * image.getWidth() + patch.area.x;
    }

    /** Of a pixel array of any type. */
    static int hash(Object pixels) {
        return Arrays.deepHashCode(new Object[] {pixels});
    }

    static List<Roi> rois(ImagePlus image) {
        return Arrays.asList(
                image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray());
    }
}
