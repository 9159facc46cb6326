package texsynth.io.tiff;

import ij.ImagePlus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import texsynth.io.file.ReadRequest;
import texsynth.io.metadata.InfoText;
import texsynth.io.metadata.SemHeader;
import texsynth.io.metadata.SemVendor;
import texsynth.io.metadata.ViewingTags;

/** The tags that ImageJ has no place for. Text goes into the Info, and the user is told of what goes nowhere. */
final class TiffExtras {
    /** Below this are the tags of the pixels' layout, and a few of text. */
    private static final int FIRST_EXTENSION = 700;

    private static final int SUB_IMAGES = 330;
    private static final List<Integer> READ_ELSEWHERE = Arrays.asList(
            TiffPage.DESCRIPTION, TiffPage.ICC_PROFILE, TiffPage.IMAGEJ_METADATA, TiffPage.IMAGEJ_METADATA_LENGTHS);

    /** The tags that are spoken of by name. */
    private enum Named {
        DOCUMENT_NAME(269, "DocumentName"),
        MAKE(271, "Make"),
        MODEL(272, "Model"),
        PAGE_NAME(285, "PageName"),
        SOFTWARE(TiffPage.SOFTWARE, "Software"),
        DATE_TIME(306, "DateTime"),
        ARTIST(315, "Artist"),
        HOST_COMPUTER(316, "HostComputer"),
        SUB_IFDS(SUB_IMAGES, "sub-images"),
        XMP(700, "XMP"),
        COPYRIGHT(33432, "Copyright"),
        IPTC(33723, "IPTC"),
        PHOTOSHOP(34377, "Photoshop resources"),
        EXIF(34665, "EXIF"),
        GPS(34853, "GPS");

        final int tag;
        final String label;

        Named(int tag, String label) {
            this.tag = tag;
            this.label = label;
        }
    }

    private TiffExtras() {}

    static void keep(ReadRequest request, TiffPage page, ImagePlus image) throws IOException {
        ViewingTags.keep(
                request, image, page.get(TiffPage.ORIENTATION, 1), page.bytes(request.file, TiffPage.ICC_PROFILE));
        List<String> dropped = new ArrayList<>();
        List<SemHeader> headers = new ArrayList<>();
        for (int tag : page.tags()) {
            if (READ_ELSEWHERE.contains(tag)) {
                continue;
            }
            Optional<SemVendor> vendor = SemVendor.ofTag(tag);
            if (vendor.isPresent()) {
                headers.add(new SemHeader(vendor.get(), vendor.get().decode(page.bytes(request.file, tag))));
            } else if (page.isText(tag)) {
                InfoText.add(image, name(tag), InfoText.decode(page.bytes(request.file, tag)));
            } else if (tag >= FIRST_EXTENSION || tag == SUB_IMAGES) {
                dropped.add(name(tag));
            }
        }
        SemHeader.applyAll(headers, request, image);
        request.noteDropped(dropped);
    }

    private static String name(int tag) {
        return Arrays.stream(Named.values())
                .filter(named -> named.tag == tag)
                .map(named -> named.label)
                .findFirst()
                .orElse("TIFF tag " + tag);
    }
}
