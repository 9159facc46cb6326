package texsynth.command.options;

import texsynth.option.Labelled;

/** Which ROIs mark the defects. */
enum RoiSource implements Labelled {
    SELECTION("drawn on the image"),
    MANAGER("all ROIs of the ROI Manager"),
    OVERLAY("all ROIs of the overlay");

    private final String meaning;

    RoiSource(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
