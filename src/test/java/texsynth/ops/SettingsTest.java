package texsynth.ops;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import texsynth.Fixtures;

class SettingsTest {
    private static final Map<String, String> GETTERS_NAMED_OTHERWISE = Map.of(
            "donor(Region)", "donorRegion", "donor(Channels)", "donorImage", "weights(double[])", "channelWeights");

    static Stream<Object> settings() {
        return Stream.of(
                new AutomaticSettings(),
                new ChoosySettings(),
                new CoherentSettings(),
                new ConstrainedSettings(),
                new DestripeSettings(),
                new DetectSettings(),
                new DirectNeighborSettings(),
                new EfrosLeungSettings(),
                new HybridSettings(),
                new MorphologicalSettings(),
                new QuiltingSettings(),
                new RepairSettings(),
                SearchSettings.tsvq(),
                new SurfaceSettings(),
                new WeiLevoySettings());
    }

    @ParameterizedTest
    @MethodSource("settings")
    void whatASetterTakesItsGetterGivesAndTheTextShows(Object settings) throws ReflectiveOperationException {
        List<Method> setters = Arrays.stream(settings.getClass().getMethods())
                .filter(method -> method.getParameterCount() == 1
                        && method.getReturnType().isInstance(settings))
                .toList();
        assertFalse(setters.isEmpty());
        for (Method setter : setters) {
            String signature = setter.getName() + "(" + setter.getParameterTypes()[0].getSimpleName() + ")";
            Method getter =
                    settings.getClass().getMethod(GETTERS_NAMED_OTHERWISE.getOrDefault(signature, setter.getName()));
            String before = settings.toString();
            Object value = another(setter, getter.invoke(settings));
            setter.invoke(settings, value);
            assertArrayEquals(new Object[] {value}, new Object[] {getter.invoke(settings)}, signature);
            assertNotEquals(before, settings.toString(), signature);
        }
    }

    /** An allowed value that differs from the present one. */
    private static Object another(Method setter, Object now) {
        Class<?> type = setter.getParameterTypes()[0];
        if (type.isEnum()) {
            return type.getEnumConstants()[(((Enum<?>) now).ordinal() + 1) % type.getEnumConstants().length];
        }
        return switch (type.getSimpleName()) {
            case "boolean" -> !(Boolean) now;
            case "int" -> now.equals(0) ? 3 : (Integer) now + 2;
            case "long" -> (Long) now + 1;
            case "double" -> now.equals(Double.NaN) ? 45 : (Double) now + 0.25;
            case "long[]" -> new long[] {30, 20};
            case "double[]" -> new double[] {1, 2};
            case "Region" -> Fixtures.rectangle(new long[] {8, 8}, 1, 1, 2, 2);
            case "Channels" -> Channels.of(Fixtures.waves(8, 8));
            default -> SearchSettings.exhaustive();
        };
    }

    @Test
    void theTextNamesWhatIsSet() {
        assertEquals(
                "RepairSettings[seed=7, stack=AUTO, keepAnnotations=true, fill=TEXTURE, donorRegion=4 of 8 x 6 pixels]",
                new RepairSettings()
                        .seed(7)
                        .donor(Fixtures.rectangle(new long[] {8, 6}, 1, 1, 2, 2))
                        .toString());
    }

    @Test
    void theLastLookUpOfDirectNeighborsCounts() {
        assertTrue(new DirectNeighborSettings().range(5).exact().isExact());
        assertTrue(new DirectNeighborSettings().exact().range(5).isRange());
        DirectNeighborSettings nearest = new DirectNeighborSettings().range(5).nearest(3);
        assertFalse(nearest.isExact() || nearest.isRange());
    }

    @Test
    void anArrayFromAGetterIsACopy() {
        QuiltingSettings settings = new QuiltingSettings().size(30, 20).weights(1, 2);
        settings.size()[0] = 0;
        settings.channelWeights()[0] = 0;
        assertEquals(30, settings.size()[0]);
        assertEquals(1, settings.channelWeights()[0]);
    }
}
