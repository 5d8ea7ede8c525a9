package org.quadkit.window.internal;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.io.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.quadkit.window.internal.Library.Address;
import org.quadkit.window.internal.Library.Item;
import org.quadkit.window.internal.Library.Listing;

/** A list as the user has filtered and scrolled it. Rows are counted among the matches. */
final class Menu {
    private static final int MAX_FILTER_LENGTH = 200;

    private final Listing listing;
    private final Function<Address, String> titles;
    private String filter = "";
    private List<Item> matches;
    private int selected;
    private int top;
    private int rows = 1;

    Menu(Listing listing, Function<Address, String> titles) {
        this.titles = titles;
        this.listing = listing;
        matches = listing.items();
    }

    Listing listing() {
        return listing;
    }

    /** What stands beside an item's name: a map's title, or else the kind. */
    String note(Item item) {
        String title = titles.apply(item.address());
        return title.isEmpty() ? item.kind() : title;
    }

    String filter() {
        return filter;
    }

    boolean isFiltered() {
        return !filter.isEmpty();
    }

    List<Item> matches() {
        return matches;
    }

    int selected() {
        return selected;
    }

    Optional<Item> choice() {
        return matches.isEmpty() ? Optional.empty() : Optional.of(matches.get(selected));
    }

    /** The first row in sight. */
    int top() {
        return top;
    }

    /** How many rows the page has room for. */
    int rows() {
        return rows;
    }

    void fit(int room) {
        if (room != rows) {
            rows = room;
            top = selected - rows / 2;
            move(0);
        }
    }

    void type(String text) {
        if (filter.length() < MAX_FILTER_LENGTH) {
            filterBy(filter + text);
        }
    }

    void erase() {
        if (isFiltered()) {
            filterBy(filter.substring(0, filter.offsetByCodePoints(filter.length(), -1)));
        }
    }

    void clear() {
        filterBy("");
    }

    /** Shows all items, with this one selected if it is among them. */
    void reveal(Address address) {
        clear();
        selected = Math.max(0, Iterables.indexOf(matches, item -> item.address().equals(address)));
        top = selected - rows / 2;
        move(0);
    }

    /** Moves the selection, and scrolls to keep it in sight. */
    void move(int down) {
        selected = within(selected + down, 0, matches.size() - 1);
        top = within(within(top, selected - rows + 1, selected), 0, matches.size() - rows);
    }

    /** Scrolls, and takes the selection along. */
    void scroll(int down) {
        int before = top;
        top = within(top + down, 0, matches.size() - rows);
        move(top - before);
    }

    /** Selects a row of the page, and says whether there is an item in it. */
    boolean point(int row) {
        boolean hit = row >= 0 && row < rows && top + row < matches.size();
        if (hit) {
            selected = top + row;
        }
        return hit;
    }

    /** Every word must occur in the name, kind or title. What has just that name, less folder and ending, comes first. */
    private void filterBy(String text) {
        filter = text;
        List<String> words = Splitter.on(' ').omitEmptyStrings().splitToList(text.toLowerCase(Locale.ROOT));
        matches = listing.items().stream()
                .filter(item -> words.stream()
                        .allMatch(
                                (item.label() + " " + item.kind() + " " + note(item)).toLowerCase(Locale.ROOT)
                                        ::contains))
                .sorted(Comparator.comparing(item -> !words.isEmpty()
                        && !Files.getNameWithoutExtension(item.label()).equalsIgnoreCase(text.strip())))
                .toList();
        selected = 0;
        top = 0;
    }

    private static int within(int value, int low, int high) {
        return Math.max(low, Math.min(high, value));
    }
}
