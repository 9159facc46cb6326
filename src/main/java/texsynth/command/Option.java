package texsynth.command;

import ij.ImagePlus;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.scijava.ItemIO;
import org.scijava.plugin.Attr;
import org.scijava.plugin.Parameter;
import texsynth.bridge.Planes;
import texsynth.run.Refusal;

/** One {@code key=value} option of a command, as its {@code @Parameter} field declares it. */
public final class Option {
    /** The style of a parameter that is listed after the command's own. */
    static final String LAST = "last";
    /** The style of a parameter that is listed before the others, because every user sets it. */
    static final String SIZE = "size";
    /** The styles of parameters that a dialog shows only for some images. */
    static final String FOR_STACKS = "for stacks";

    static final String FOR_VIRTUAL_STACKS = "for virtual stacks";
    static final String FOR_CHANNELS = "for channels";
    /** The style of a parameter that says where the defects are; these are listed together, first. */
    static final String MARKING = "marking";
    /** The style of a text that names an area of the image; a dialog offers those that are open. */
    static final String AREA = "area";
    /** The same for a text that names a ROI. */
    static final String ROI = "roi";
    /** The style of a parameter that most users leave alone, as they do those that are last or name an area. */
    static final String MORE = "more";
    /** The style of a parameter whose value in a dialog follows from the image. */
    public static final String SUGGESTED = "suggested";
    /** The style of a parameter that the host fills in, such as the active image. */
    static final String FROM_HOST = "from host";

    private final Field field;
    private final Parameter parameter;

    private Option(Field field) {
        this.field = field;
        this.parameter = field.getAnnotation(Parameter.class);
        field.setAccessible(true);
    }

    /** The options that a user sets, in the order of a dialog. */
    public static List<Option> of(Class<?> command) {
        List<Option> options = declaredBy(command, ItemIO.INPUT);
        options.removeIf(option -> option.hasStyle(FROM_HOST));
        options.sort(Comparator.comparing(option -> option.hasStyle(SIZE) || option.hasStyle(MARKING)
                ? 0
                : option.hasStyle(LAST) ? 3 : option.hasStyle(AREA) ? 2 : 1));
        return options;
    }

    /** The inputs or outputs of a class, those of its superclasses first. */
    static List<Option> declaredBy(Class<?> type, ItemIO direction) {
        List<Option> options = type == Object.class ? new ArrayList<>() : declaredBy(type.getSuperclass(), direction);
        for (Field field : type.getDeclaredFields()) {
            if (field.isAnnotationPresent(Parameter.class)
                    && field.getAnnotation(Parameter.class).type() == direction) {
                options.add(new Option(field));
            }
        }
        return options;
    }

    public String key() {
        return field.getName().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return parameter.label();
    }

    public String description() {
        return parameter.description();
    }

    public Class<?> type() {
        return field.getType();
    }

    public boolean hasStyle(String style) {
        return Arrays.asList(parameter.style().split(",")).contains(style);
    }

    /** Whether a dialog may keep it out of sight. */
    public boolean isAdvanced() {
        return hasStyle(MORE) || hasStyle(LAST) || hasStyle(AREA);
    }

    /** Whether its value is the name of an open image or ROI. */
    public boolean namesSomethingOpen() {
        return type() == ImagePlus.class || hasStyle(AREA) || hasStyle(ROI);
    }

    /** Whether the option can make a difference for this image. */
    public boolean appliesTo(ImagePlus image) {
        return image == null
                || !(hasStyle(FOR_STACKS) && Planes.all(image).count() == 1
                        || hasStyle(FOR_VIRTUAL_STACKS) && !image.getStack().isVirtual()
                        || hasStyle(FOR_CHANNELS) && image.getNChannels() == 1);
    }

    /** The values that a choice can have; empty for other options. */
    public List<String> choices() {
        return Arrays.asList(parameter.choices());
    }

    /** The areas or ROIs that the option can name for an image, besides files. */
    public List<String> namesFor(ImagePlus image) {
        return new ArrayList<>(hasStyle(AREA) ? ProtectOption.choicesFor(image) : OpenRois.names(image));
    }

    /** A choice's value with a few words on what it means. */
    public String explain(String choice) {
        for (Attr attr : parameter.attrs()) {
            if (attr.name().equals(choice)) {
                return choice + " (" + attr.value() + ")";
            }
        }
        return choice;
    }

    public Object get(Object command) {
        try {
            return field.get(command);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The value as a user would type it; empty if there is none. */
    public String text(Object command) {
        Object value = get(command);
        if (value instanceof Double) {
            return plain((Double) value);
        }
        return value instanceof ImagePlus ? ((ImagePlus) value).getTitle() : Objects.toString(value, "");
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public void set(Object command, Object value) {
        try {
            field.set(command, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Refuses a value that the declaration does not allow. SciJava itself does not check. */
    public void check(Object command) {
        Object value = get(command);
        if (!choices().isEmpty() && !choices().contains(value)) {
            throw new Refusal(key() + "=" + value + " is not a choice", "Use one of: " + String.join(", ", choices()));
        }
        if (value instanceof Number && !parameter.min().isEmpty()) {
            double max = parameter.max().isEmpty() ? Integer.MAX_VALUE : Double.parseDouble(parameter.max());
            Refusal.unlessInRange(key(), ((Number) value).doubleValue(), Double.parseDouble(parameter.min()), max);
        }
    }
}
