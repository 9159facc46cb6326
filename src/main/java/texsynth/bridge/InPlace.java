package texsynth.bridge;

import ij.ImagePlus;
import ij.Prefs;
import ij.Undo;
import ij.gui.Overlay;
import ij.gui.Roi;

/** Prepares ImageJ's Edit &gt; Undo for a change to an image's pixels and overlay. */
public final class InPlace {
    private InPlace() {}

    /** Gives an image the pixels, overlay and Info of a changed copy, and returns it. */
    public static ImagePlus replace(ImagePlus image, ImagePlus copy) {
        allowUndo(image);
        for (int n = 1; n <= image.getStackSize(); n++) {
            Object pixels = image.getStack().getPixels(n);
            System.arraycopy(copy.getStack().getPixels(n), 0, pixels, 0, image.getWidth() * image.getHeight());
        }
        Images.copyAnnotations(copy, image);
        image.changes = true;
        return image;
    }

    /** ImageJ can undo one plane: a single one, or all channels of an image in composite mode. */
    public static void allowUndo(ImagePlus image) {
        if (image.getStackSize() == 1) {
            image.getProcessor().snapshot();
            Undo.setup(Undo.FILTER, image);
            if (image.getOverlay() == null) {
                image.setOverlay(new Overlay());
            }
            Undo.saveOverlay(image);
            return;
        }
        Undo.reset();
        if (Planes.all(image).count() == 1) {
            // ImageJ would keep only the selected part.
            Roi selection = image.getRoi();
            image.deleteRoi();
            boolean inMacros = Prefs.supportMacroUndo;
            Prefs.supportMacroUndo = true;
            Undo.setup(Undo.TRANSFORM, image);
            Prefs.supportMacroUndo = inMacros;
            image.setRoi(selection);
        }
    }
}
