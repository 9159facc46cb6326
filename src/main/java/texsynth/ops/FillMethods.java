package texsynth.ops;

import texsynth.grid.image.PixelSet;
import texsynth.repair.ConstrainedMethod;
import texsynth.repair.Donor;
import texsynth.repair.FillMethod;
import texsynth.repair.RepairMethod;
import texsynth.repair.labels.LabelMethod;
import texsynth.repair.restore.RestoreMethod;
import texsynth.repair.stack.FillPlan;
import texsynth.repair.volume.ConstrainedVolume;
import texsynth.repair.volume.VolumeMethod;
import texsynth.repair.volume.VolumeRepair;
import texsynth.run.Refusal;

/** Looks up the fill that a set of settings asks for. */
final class FillMethods {
    private FillMethods() {}

    /** @param kind the repair's fill, in place of the one that the settings name */
    static FillPlan planOf(FillSettings<?> settings, RepairSettings.Fill kind) {
        FillMethod method = kind == RepairSettings.Fill.LABELS
                ? labels((RepairSettings) settings)
                : kind == RepairSettings.Fill.RESTORE ? new RestoreMethod(of(settings)) : of(settings);
        return new FillPlan(method, inVolumes(settings, kind), neighborUse(settings.stack()), settings.seed());
    }

    /** Null for the fills that work on planes only: labels, restoring, and any with a donor. */
    private static VolumeMethod inVolumes(FillSettings<?> settings, RepairSettings.Fill kind) {
        if (settings instanceof ConstrainedSettings) {
            ConstrainedSettings constrained = (ConstrainedSettings) settings;
            return new ConstrainedVolume(
                    constrained.levels(), constrained.neighborhood(), SynthesisMethods.matching(constrained.search()));
        }
        boolean invents = kind == RepairSettings.Fill.TEXTURE || kind == RepairSettings.Fill.ESTIMATE;
        return invents && !((RepairSettings) settings).hasDonor()
                ? new VolumeRepair(kind == RepairSettings.Fill.TEXTURE)
                : null;
    }

    /** The method for pixels of which nothing is left. */
    static FillMethod of(FillSettings<?> settings) {
        if (settings instanceof RepairSettings) {
            RepairSettings repair = (RepairSettings) settings;
            return repair.fill() == RepairSettings.Fill.LABELS ? labels(repair) : repair(repair);
        }
        ConstrainedSettings constrained = (ConstrainedSettings) settings;
        return new ConstrainedMethod(
                constrained.levels(), constrained.neighborhood(), SynthesisMethods.matching(constrained.search()));
    }

    static RepairMethod repair(RepairSettings settings) {
        return new RepairMethod(settings.fill() != RepairSettings.Fill.ESTIMATE, donor(settings));
    }

    private static FillMethod labels(RepairSettings settings) {
        if (settings.hasDonor()) {
            throw new Refusal(
                    "Labels are continued from around each defect, and cannot come from a donor",
                    "Leave the donor out, or use fill=texture");
        }
        return new LabelMethod();
    }

    private static Donor donor(RepairSettings settings) {
        Channels<?> image = settings.donorImage();
        PixelSet region = Region.pixelsOrNull(settings.donorRegion());
        if (image == null) {
            return region == null ? Donor.NONE : Donor.ofRegion(region);
        }
        boolean keepAnnotations = settings.keepAnnotations();
        return Donor.ofImage(image.view(), region, job -> Annotations.pixelsToKeep(image, keepAnnotations, job));
    }

    private static FillPlan.NeighborUse neighborUse(StackMode mode) {
        switch (mode) {
            case SLICES:
                return FillPlan.NeighborUse.NEVER;
            case VOLUME:
                return FillPlan.NeighborUse.ALWAYS;
            default:
                return FillPlan.NeighborUse.IF_ALIKE;
        }
    }
}
