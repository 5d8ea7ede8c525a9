package org.quadkit.formats.bsp.quake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.LightLayout;

class RealQuakeMapsTest {
    private static QuakeBsp read(String folder, String name) throws FormatException {
        try (SearchPath path = SearchPath.open(RealData.shared("data/quake1/" + folder), Warnings.IGNORE)) {
            List<String> warnings = new ArrayList<>();
            byte[] content = path.find("maps/" + name + ".bsp").orElseThrow().read();
            QuakeBsp bsp = QuakeBsp.read(name, content, (file, message) -> warnings.add(message));
            assertThat(warnings).allMatch(warning -> warning.startsWith("texture +0_tscrn2 is 56x56"));
            return bsp;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "id1, start, BSP29, 1620",
        "id1, lqdm3, BSP29, 3091",
        "id1, e0m8, BSP29, 5662",
        "id1, e1m8, BSP29, 7316",
        "id1, e2m3, BSP29, 11154",
        "id1, lq_e2m4, BSP29, 18589",
        "loose, lq1m1, BSP2, 11162",
        "loose, e1m1, BSP29, 11102",
        "loose, lqdm11_2psb, BSP2_RMQ, 1235",
        "loose, lqdm3_bspx, BSP29, 3787",
        "loose, lqdm2_lmshift, BSP29, 770",
        "loose, lqdm2_decoupled, BSP29, 770",
        "loose, example-bsp2, BSP2, 522"
    })
    void theFacesGridsTileTheLightLump(String folder, String name, QuakeBsp.Format format, int faces)
            throws FormatException {
        QuakeBsp bsp = read(folder, name);

        assertThat(bsp.format()).isEqualTo(format);
        assertThat(bsp.geometry().faces()).hasSize(faces);
        List<LightLayout> lit = bsp.lighting().layouts().stream()
                .filter(layout -> layout.sampleCount() > 0)
                .toList();
        assertThat(lit).hasSizeGreaterThan(faces / 3);
        // With BSPX, each face's own offset leads to a classic grid in between.
        TreeSet<Integer> starts = new TreeSet<>(List.of(bsp.lighting().grey().count()));
        lit.forEach(layout -> starts.add(layout.offset()));
        bsp.geometry().faces().forEach(face -> starts.add(face.lightOffset()));
        for (LightLayout layout : lit) {
            // Compilers round each face's start up to 4 bytes.
            assertThat(starts.higher(layout.offset()) - layout.offset() - layout.sampleCount())
                    .isBetween(0, 3);
        }
    }

    @Test
    void countsWhatTheLargeMapHolds() throws FormatException {
        QuakeBsp bsp = read("id1", "lq_e2m4");

        assertThat(bsp.models()).hasSize(242);
        assertThat(bsp.entities()).hasSize(1157);
        assertThat(bsp.textures()).filteredOn(slot -> slot.name().isEmpty()).hasSize(4);
    }

    @Test
    void keepsEverySlotOfTheMapWithoutTextures() throws FormatException {
        assertThat(read("loose", "lq_e0m1-notex").textures())
                .hasSize(64)
                .allMatch(slot -> slot.indices().isEmpty());
    }
}
