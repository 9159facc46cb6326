package texsynth.option;

/** Where and how a dialog shows an option. */
public enum Style {
    /** Listed first, because every user sets it. */
    FIRST,
    /** Listed after the command's own options, and out of sight at first. */
    LAST,
    /** Out of sight at first, because most users leave it alone. */
    MORE,
    /** Shown only for stacks. */
    FOR_STACKS,
    FOR_VIRTUAL_STACKS,
    FOR_CHANNELS,
    /** Concerns one open image, so that a folder command leaves it out. */
    FOR_OPEN_IMAGES,
    /** Names an area of the image; a dialog offers those that are open. */
    AREA,
    /** Names a ROI, likewise. */
    ROI,
    /** Its value in a dialog follows from the image, and is not remembered. */
    SUGGESTED,
    /** A flag that a dialog starts with on, though it is off where its key is omitted. */
    TICKED,
    SLIDER,
    /** A path that is usually a folder. */
    DIRECTORY
}
