package texsynth.bridge;

import ij.Executer;
import ij.IJ;
import ij.ImagePlus;
import ij.Undo;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiPredicate;

/**
 * An image's latest {@link Edit}s, which Edit &gt; Undo takes back one by one. ImageJ's own undo holds one plane and no
 * Info, so this stands in for it, but gives way whenever one of ImageJ's commands has changed the image since.
 */
public final class UndoHistory {
    public static final int MOST_STEPS = 100;

    /** As a property of the image, the history is freed with it. Such properties are never saved. */
    private static final String PROPERTY = "texsynth.undo";

    private static final int SHARE_OF_MEMORY = 8;

    private static volatile BiPredicate<ImagePlus, Runnable> queue = (image, undo) -> false;

    static {
        Executer.addCommandListener(command -> command.equals("Undo") && undoInFront() ? null : command);
    }

    private final ImagePlus image;
    private final Deque<Edit> edits = new ArrayDeque<>();
    /** A hash of the pixels that ImageJ went back to when it was last given its turn. */
    private int passedPixels;

    private int passedRois;

    private UndoHistory(ImagePlus image) {
        this.image = image;
    }

    static UndoHistory of(ImagePlus image) {
        Object kept = image.getProperty(PROPERTY);
        if (kept instanceof UndoHistory && ((UndoHistory) kept).image == image) {
            return (UndoHistory) kept;
        }
        UndoHistory history = new UndoHistory(image);
        image.setProperty(PROPERTY, history);
        return history;
    }

    /** @param waiting takes an undo, and returns true, if edits of that image are still to be made before it */
    public static void queueBehind(BiPredicate<ImagePlus, Runnable> waiting) {
        queue = waiting;
    }

    /** The bytes that one image's history may take. */
    static long budget() {
        return Runtime.getRuntime().maxMemory() / SHARE_OF_MEMORY;
    }

    synchronized void add(Edit edit) {
        edits.addLast(edit);
        while (edits.size() > MOST_STEPS
                || edits.stream().mapToLong(Edit::bytes).sum() > budget()) {
            edits.removeFirst();
        }
        forgetImageJsUndo();
    }

    /** Returns false if the command is ImageJ's to carry out. */
    private static boolean undoInFront() {
        ImagePlus image = WindowManager.getCurrentImage();
        return image != null
                && (queue.test(image, () -> of(image).undo())
                        || image.getProperty(PROPERTY) != null && of(image).undo());
    }

    private synchronized boolean undo() {
        if (edits.isEmpty() || isImageJsTurn()) {
            return false;
        }
        if (!image.lock()) {
            return true;
        }
        try {
            if (!edits.getLast().isIntact()) {
                IJ.showStatus("The repair cannot be undone while its pixels are changed by another command");
                return false;
            }
            edits.removeLast().takeBack();
        } finally {
            image.unlock();
        }
        forgetImageJsUndo();
        image.updateAndDraw();
        IJ.showStatus("Undone; " + edits.size() + " more can be");
        if (Recorder.record && !Thread.currentThread().getName().startsWith("Run$_")) {
            Recorder.recordString(Recorder.scriptMode() ? "IJ.run(imp, \"Undo\", \"\");\n" : "run(\"Undo\");\n");
        }
        return true;
    }

    /** ImageJ gets one turn for each of its changes; a second would only redo that change. */
    private boolean isImageJsTurn() {
        ImageProcessor shown = image.getProcessor();
        Object snapshot = shown.getSnapshotPixels();
        int restorable = snapshot == null ? 0 : Edit.hash(snapshot);
        int now = snapshot == null ? 0 : Edit.hash(shown.getPixels());
        int rois = Edit.rois(image).size();
        boolean isNews = now != restorable && now != passedPixels
                || rois > edits.getLast().roisAfter() && rois != passedRois;
        passedPixels = restorable;
        passedRois = rois;
        return isNews;
    }

    private void forgetImageJsUndo() {
        if (image.getProcessor() instanceof ColorProcessor) {
            // Brightness/Contrast would go on redrawing an RGB image from its copy of the old pixels.
            ((ColorProcessor) image.getProcessor()).caSnapshot(false);
        }
        passedPixels = 0;
        image.getProcessor().setSnapshotPixels(null);
        Undo.setup(Undo.NOTHING, image);
    }
}
