package texsynth.command.options;

import texsynth.option.Labelled;

/** Which planes a selection marks. */
enum PlaneScope implements Labelled {
    CURRENT("this plane"),
    ALL("every plane");

    private final String meaning;

    PlaneScope(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
