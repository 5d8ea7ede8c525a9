package org.quadkit.converters.demo;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Cuts a picture with alpha down to a few colours, which makes its PNG a fraction of the size. */
final class Indexer {
    private Indexer() {}

    /** Colours that will share an entry; {@code spread} is their squared error in the channel at {@code shift}. */
    private record Group(int[] colours, int shift, double spread) {
        static Group of(int[] colours) {
            return IntStream.of(0, 8, 16, 24)
                    .mapToObj(shift -> {
                        double mean = mean(colours, shift);
                        double spread = Arrays.stream(colours)
                                .mapToDouble(colour -> channel(colour, shift) - mean)
                                .map(error -> error * error)
                                .sum();
                        return new Group(colours, shift, spread);
                    })
                    .max(Comparator.comparingDouble(Group::spread))
                    .orElseThrow();
        }

        Group half(boolean upper) {
            double mean = mean(colours, shift);
            return of(Arrays.stream(colours)
                    .filter(colour -> (channel(colour, shift) > mean) == upper)
                    .toArray());
        }

        int entry() {
            return IntStream.of(0, 8, 16, 24)
                    .map(at -> (int) Math.round(mean(colours, at)) << at)
                    .sum();
        }
    }

    static BufferedImage indexed(BufferedImage picture, int most) {
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        List<Group> groups = new ArrayList<>();
        // Clear and opaque must stay exactly so.
        for (int kind = 0; kind < 3; kind++) {
            int wanted = kind;
            int[] alike = Arrays.stream(pixels)
                    .filter(colour -> (channel(colour, 24) + 253) / 254 == wanted)
                    .toArray();
            if (alike.length > 0) {
                groups.add(Group.of(alike));
            }
        }
        while (groups.size() < most) {
            Group widest = Collections.max(groups, Comparator.comparingDouble(Group::spread));
            if (widest.spread == 0) {
                break;
            }
            groups.remove(widest);
            groups.addAll(List.of(widest.half(false), widest.half(true)));
        }
        Map<Integer, Integer> indices = new HashMap<>();
        for (int index = 0; index < groups.size(); index++) {
            for (int colour : groups.get(index).colours) {
                indices.put(colour, index);
            }
        }
        int[] palette = groups.stream().mapToInt(Group::entry).toArray();
        var model = new IndexColorModel(8, palette.length, palette, 0, true, -1, DataBuffer.TYPE_BYTE);
        var result = new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
        int[] indexed = Arrays.stream(pixels).map(indices::get).toArray();
        result.getRaster().setPixels(0, 0, width, picture.getHeight(), indexed);
        return result;
    }

    private static double mean(int[] colours, int shift) {
        return Arrays.stream(colours)
                .map(colour -> channel(colour, shift))
                .average()
                .orElseThrow();
    }

    private static int channel(int colour, int shift) {
        return (colour >>> shift) & 0xff;
    }
}
