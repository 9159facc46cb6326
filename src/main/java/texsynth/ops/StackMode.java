package texsynth.ops;

/** Whether the planes of a stack help to fill each other. */
public enum StackMode {
    /**
     * {@link #VOLUME} if neighboring planes are alike, otherwise {@link #SLICES}. The job gets a note of the choice.
     */
    AUTO,
    /** Each plane is filled as if it were a single image. */
    SLICES,
    /** Neighboring slices and frames guide each fill. */
    VOLUME
}
