package texsynth.command;

import texsynth.ops.SearchSettings;

/** The words of options that several commands declare. */
final class Texts {
    static final String SEED = "Random seed";
    static final String SEED_HELP = "The same seed gives the same pixels; another gives another variant.";
    static final String SOURCE_MAP = "Also make a map of where pixels came from";
    static final String SOURCE_MAP_HELP =
            "Adds a source map: the x (red) and y (green) of the pixel that each new one was taken from.";
    static final String MASK_OUTPUT = "Also make a mask of the invented pixels";
    static final String MASK_OUTPUT_HELP = "Adds an 8-bit image that is 255 wherever a pixel was filled.";
    static final String GROW = "Widen the marks by (pixels)";
    static final String GROW_HELP = "Fills this much further around each defect, to catch a soft halo.";
    static final String DETECT = "Detect the defects";
    static final String DETECT_HELP =
            "Finds the defects by itself, in place of any marks. An image without any stays unchanged.";
    static final String SCRATCHES = "long thin lines";
    static final String SCANLINES = "AFM scars, dropped rows or columns";
    static final String SPOTS = "hot or dead pixels, dust";
    static final String SENSITIVITY = "Detection sensitivity (0 to 100)";
    static final String SENSITIVITY_HELP = "Higher finds fainter defects, and takes more real structure for one.";
    static final String ANNOTATIONS = "Keep scale bars, banners and padding";
    static final String ANNOTATIONS_HELP = "Finds them, and neither changes them nor learns from them. A mark that "
            + "you draw on one is still filled.";
    static final String PROTECT = "Leave alone";
    static final String PROTECT_HELP = "A further area that is never changed or learned from: a mask image's title "
            + "or file, a ROI's name or file, or selection, manager or overlay.";
    static final String STACK = "Treat a stack as";
    static final String STACK_HELP = "Whether neighboring slices and frames help to fill each plane.";
    static final String AUTO = "by how alike the planes are";
    static final String SLICES = "each plane alone";
    static final String VOLUME = "neighboring planes help";
    static final String FILL = "Fill with";
    static final String FILL_HELP = "Texture is harder to see; the estimate is nearer to the truth.";
    static final String TEXTURE = "structure and grain";
    static final String ESTIMATE = "most likely values, smooth";
    static final String TEXTURE_METHOD = "example-based texture synthesis";
    static final String SAVE_AS = "Save as (for large virtual stacks)";
    static final String SAVE_AS_HELP =
            "A new TIFF file that the result is written to, a plane at a time. It then opens as a virtual stack.";
    static final String IN_PLACE = "Change this image, not a copy";
    static final String IN_PLACE_HELP = "Works in place. Edit > Undo takes it back, with its record.";
    static final String SKIP = "Skip images that are finished";
    static final String SKIP_HELP = "Leaves out images whose output exists, to continue an earlier run.";
    static final String SUBFOLDERS = "Include subfolders";
    static final String SUBFOLDERS_HELP =
            "Works on the whole tree. The output, and any folder of masks, have the same subfolders.";
    static final String SERIES = "Series (0 if files hold one image)";
    static final String SERIES_HELP = "Which image to take of files that hold several, counted from 1.";
    static final String OVERWRITE = "Replace existing files";
    static final String OVERWRITE_HELP =
            "Whether existing files may be replaced. An input that is replaced is kept in " + Originals.FOLDER + ".";
    static final String PROTECT_FILES_HELP = "Further areas that are never changed or learned from: a folder with a "
            + "mask or ROI file of the same name for each image, or one for all.";
    static final String STRENGTH = "Strength (0 to 100)";
    static final String STRENGTH_HELP =
            "Higher removes fainter lines, and takes more of the specimen with them; 0 removes nothing.";
    static final String ANGLE = "Direction (degrees, or auto)";
    static final String ANGLE_HELP = "Treats only lines within 10 degrees of this one: 0 is horizontal, 90 vertical, "
            + "and 45 rises to the right. With auto, a line drawn along one scratch gives it, or else all directions "
            + "are found.";
    static final String LAYER = "Also make an image of the layer taken away";
    static final String LAYER_HELP =
            "Adds the input less the result, as a 32-bit image. No specimen should show in it.";
    static final String FILL_OPAQUE = "Fill where nothing shows through (invents pixels)";
    static final String FILL_OPAQUE_HELP =
            "Fills dead lines and the opaque cores of deep scratches with texture, and outlines them in the overlay.";
    static final String OPAQUE_OUTPUT = "Also make a mask of where nothing shows through";
    static final String OPAQUE_OUTPUT_HELP =
            "Adds an 8-bit image that is 255 on the opaque pixels, whether they were filled or only leveled.";
    static final String LEVELS = "Pyramid levels";
    static final String NEIGHBORHOOD = "Neighborhood width (pixels)";
    static final String NEIGHBORHOOD_HELP =
            "How much of a pixel's surroundings must match; an odd number. Wider keeps larger shapes, and is slower.";
    static final String SEARCH = "Search";
    static final String SEARCH_HELP = "How the best match is found.";
    static final String TSVQ = "search tree, fast";
    static final String EXHAUSTIVE = "tries every pixel, slow";
    static final String CODEBOOK = "Tree size (0 = full)";
    static final String CODEBOOK_HELP = "The most codewords in the search tree. Small trees give coarser results.";
    static final String TRAINING = "Tree training (% of sample, 0 = automatic)";
    static final String TRAINING_HELP = "The share of neighborhoods that the tree learns from. Automatic takes up to "
            + SearchSettings.AUTOMATIC_TRAINING + ".";
    static final String BACKTRACKING = "Tree backtracking (extra tries)";
    static final String BACKTRACKING_HELP = "How many more leaves of the tree to try. More is sharper and slower.";
    static final String COHERENCE = "Also try continuing the neighbors";
    static final String COHERENCE_HELP =
            "Also compares the pixels that continue what the neighbors copied. Sharper, at little cost.";

    private Texts() {}
}
