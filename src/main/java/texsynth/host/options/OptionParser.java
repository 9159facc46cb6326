package texsynth.host.options;

import ij.ImagePlus;
import java.io.File;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import texsynth.command.BaseCommand;
import texsynth.command.Option;
import texsynth.run.Refusal;

/** Sets a command's options from text. Dialogs, macros and the command line all come through here. */
public final class OptionParser {
    private final Entry entry;
    private final Function<Argument, ImagePlus> images;

    /** @param images finds the image that an argument names */
    public OptionParser(Entry entry, Function<Argument, ImagePlus> images) {
        this.entry = entry;
        this.images = images;
    }

    /** A new command with these options set and checked; the others keep their defaults. */
    public BaseCommand parse(List<Argument> arguments) {
        requireDistinct(arguments);
        BaseCommand command = entry.create();
        for (Argument argument : arguments) {
            Option option = find(argument.key);
            option.set(command, convert(argument, option));
        }
        command.checkOptions();
        return command;
    }

    public static void requireDistinct(List<Argument> arguments) {
        Set<String> seen = new HashSet<>();
        for (Argument argument : arguments) {
            if (!seen.add(argument.key)) {
                throw new Refusal("The option " + argument.key + " is given twice", "Give it once");
            }
        }
    }

    private Option find(String key) {
        StringJoiner known = new StringJoiner(", ");
        for (Option option : entry.options()) {
            if (option.key().equals(key)) {
                return option;
            }
            known.add(option.key());
        }
        throw new Refusal(entry.title() + " has no option '" + key + "'", "Its options are: " + known);
    }

    private Object convert(Argument argument, Option option) {
        Class<?> type = option.type();
        if (type == boolean.class) {
            return argument.asBoolean();
        } else if (type == int.class) {
            return argument.asInt();
        } else if (type == long.class) {
            return argument.asLong();
        } else if (type == double.class) {
            return argument.asDouble();
        } else if (type == File.class) {
            return argument.asPath().toFile();
        } else if (type == ImagePlus.class) {
            return images.apply(argument);
        }
        return option.choices().isEmpty() ? argument.text() : argument.text().toLowerCase(Locale.ROOT);
    }
}
