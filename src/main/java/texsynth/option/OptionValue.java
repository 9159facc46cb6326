package texsynth.option;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.Objects;

/**
 * One option of one command, with the value that it has been given. A value is checked when the command runs, and not
 * when it is set, since SciJava sets it where nobody can be told.
 *
 * @param <V> the type of the value
 */
public final class OptionValue<V> {
    private final OptionSpec<V> spec;
    private final Object command;
    private final Field field;

    OptionValue(OptionSpec<V> spec, Object command, Field field) {
        this.command = command;
        this.field = field;
        this.spec = spec;
        set(spec.defaultValue());
    }

    public OptionSpec<V> spec() {
        return spec;
    }

    /** @throws texsynth.run.Refusal if the declaration does not allow the value */
    public V get() {
        Object written = written();
        if (spec.type().isEnum()) {
            return spec.chosenBy(written);
        }
        return spec.check(written == null ? spec.defaultValue() : spec.type().cast(written));
    }

    public void set(V value) {
        write(spec.type().isEnum() ? spec.wordFor(value) : value);
    }

    /** The value as scripts see it: a choice is a word. */
    public Object written() {
        try {
            return field.get(command);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    public void write(Object value) {
        try {
            field.set(command, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The value as a user would type it; empty if there is none. */
    public String text() {
        Object written = written();
        return written instanceof Double && Double.isFinite((Double) written)
                ? BigDecimal.valueOf((Double) written).stripTrailingZeros().toPlainString()
                : Objects.toString(written, "");
    }
}
