package texsynth.command;

import ij.ImagePlus;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import texsynth.bridge.Planes;
import texsynth.option.OptionSpec;
import texsynth.option.OptionValue;
import texsynth.option.Style;

/** One {@code key=value} option of a command. */
public final class Option {
    private final OptionSpec<?> spec;

    private Option(OptionSpec<?> spec) {
        this.spec = spec;
    }

    /** The options that a user sets, in the order of a dialog. */
    public static List<Option> of(Class<?> command) {
        try {
            return of((BaseCommand) command.getConstructor().newInstance());
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new IllegalArgumentException(command + " is not one of the plugin's commands", e);
        }
    }

    static List<Option> of(BaseCommand command) {
        return command.options.all().stream()
                .map(value -> new Option(value.spec()))
                .collect(Collectors.toList());
    }

    public String key() {
        return spec.key();
    }

    public String label() {
        return spec.label();
    }

    public String description() {
        return spec.help();
    }

    /** Primitive for numbers and flags, and String for a choice. */
    public Class<?> type() {
        return MethodType.methodType(spec.writtenType()).unwrap().returnType();
    }

    /** @param style the name of a {@link Style}, in lower case and with spaces */
    public boolean hasStyle(String style) {
        return Arrays.stream(Style.values())
                .anyMatch(own -> spec.has(own) && own.name().replace('_', ' ').equalsIgnoreCase(style));
    }

    /** Its declaration, for the plugin's own dialogs. */
    public OptionSpec<?> spec() {
        return spec;
    }

    /** Whether the option can make a difference for this image. */
    public boolean appliesTo(ImagePlus image) {
        return image == null
                || !(spec.has(Style.FOR_STACKS) && Planes.all(image).count() == 1
                        || spec.has(Style.FOR_VIRTUAL_STACKS)
                                && !image.getStack().isVirtual()
                        || spec.has(Style.FOR_CHANNELS) && image.getNChannels() == 1);
    }

    /** The values that a choice can have; empty for other options. */
    public List<String> choices() {
        return spec.choices();
    }

    /** A choice's value with a few words on what it means. */
    public String explain(String choice) {
        return spec.explain(choice);
    }

    public Object get(Object command) {
        return valueIn(command).written();
    }

    /** The value as a user would type it; empty if there is none. */
    public String text(Object command) {
        return get(command) instanceof ImagePlus
                ? ((ImagePlus) get(command)).getTitle()
                : valueIn(command).text();
    }

    public void set(Object command, Object value) {
        valueIn(command).write(value);
    }

    /** Refuses a value that the declaration does not allow. SciJava itself does not check. */
    public void check(Object command) {
        valueIn(command).get();
    }

    OptionValue<?> valueIn(Object command) {
        return ((BaseCommand) command)
                .options
                .named(spec.name())
                .orElseThrow(() -> new IllegalArgumentException(command.getClass() + " has no option " + key()));
    }
}
