package texsynth.ops;

import texsynth.option.Labelled;

/** Whether the planes of a stack help to fill each other. */
public enum StackMode implements Labelled {
    /**
     * {@link #VOLUME} if neighboring planes are alike, otherwise {@link #SLICES}. The job gets a note of the choice.
     */
    AUTO("by how alike the planes are"),
    /** Each plane is filled as if it were a single image. */
    SLICES("each plane alone"),
    /** Neighboring slices and frames guide each fill, and a hole that spans several is filled in three dimensions. */
    VOLUME("neighboring planes help");

    private final String meaning;

    StackMode(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
