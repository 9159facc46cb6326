package texsynth.option;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The options of one command, which it and the groups that it includes add. */
public final class OptionSet {
    private final Map<String, OptionValue<?>> byName = new LinkedHashMap<>();

    private final Object command;

    /** @param command has a field for each option, of the option's name and written type */
    public OptionSet(Object command) {
        this.command = command;
    }

    /** Adds an option, and returns its default for the command's field. */
    public <V> V declare(OptionSpec<V> spec) {
        return add(spec).get();
    }

    /** The same for a choice, whose field holds a word. */
    public String declareChoice(OptionSpec<? extends Enum<?>> spec) {
        return add(spec).text();
    }

    /** Adds an option for a group, which reads it through what is returned. */
    public <V> OptionValue<V> add(OptionSpec<V> spec) {
        OptionValue<V> value = new OptionValue<>(spec, command, fieldNamed(spec.name()));
        if (byName.put(spec.name(), value) != null) {
            throw new IllegalArgumentException(spec.name() + " is declared twice");
        }
        return value;
    }

    public Optional<OptionValue<?>> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** In the order of a dialog. */
    public List<OptionValue<?>> all() {
        List<OptionValue<?>> values = new ArrayList<>(byName.values());
        values.sort(Comparator.comparingInt(value -> rank(value.spec())));
        return values;
    }

    private Field fieldNamed(String name) {
        for (Class<?> type = command.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field;
                }
            }
        }
        throw new IllegalStateException(command.getClass() + " needs a field for its option " + name);
    }

    private static int rank(OptionSpec<?> spec) {
        return spec.has(Style.FIRST) ? 0 : spec.has(Style.LAST) ? 3 : spec.has(Style.AREA) ? 2 : 1;
    }
}
