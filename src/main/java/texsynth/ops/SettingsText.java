package texsynth.ops;

import java.util.StringJoiner;

/** The text of settings, such as {@code CoherentSettings[seed=1, passes=2]}. What is not set is left out. */
final class SettingsText {
    private final StringJoiner text;

    SettingsText(Object settings) {
        text = new StringJoiner(", ", settings.getClass().getSimpleName() + "[", "]");
    }

    SettingsText add(String name, Object value) {
        if (value != null) {
            text.add(name + "=" + value);
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
