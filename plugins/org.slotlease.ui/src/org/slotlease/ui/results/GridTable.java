package org.slotlease.ui.results;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.slotlease.study.tables.TableData;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Widgets;

/** Shows a grid, making only the rows in sight. A click on a header sorts. */
final class GridTable {
    private static final int ROWS_MEASURED = 200;
    private static final int CELL_PADDING = 22;

    private final Table table;
    private final Background sorter;
    private final UnaryOperator<String> meanings;
    private TableData original = TableData.EMPTY;
    private TableData shown = TableData.EMPTY;

    GridTable(Composite parent) {
        this(parent, header -> "");
    }

    /** {@code meanings} gives each header's tooltip, or nothing. */
    GridTable(Composite parent, UnaryOperator<String> meanings) {
        this.meanings = meanings;
        table = Widgets.filling(new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE));
        sorter = new Background("Sorting", table, message -> Messages.show("Sort", message));

        table.addListener(
                SWT.SetData,
                event -> ((TableItem) event.item)
                        .setText(shown.rows().get(event.index).stream()
                                .map(TableData.TableCell::text)
                                .toArray(String[]::new)));
    }

    Table table() {
        return table;
    }

    /** With room for a scroll bar. */
    int neededWidth() {
        return CELL_PADDING
                + Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum();
    }

    /** As it was given, whatever the order on screen. */
    TableData given() {
        return original;
    }

    /** As it is sorted now. */
    Supplier<TableData> snapshot() {
        TableData now = shown;
        return () -> now;
    }

    void empty() {
        show(new TableData(original.headers(), List.of()));
    }

    /** By the rows' indices in the grid as it was given. */
    void selectFirst(IntPredicate wanted) {
        IntStream.range(0, original.rows().size())
                .filter(wanted)
                .findFirst()
                .ifPresentOrElse(this::select, table::deselectAll);
    }

    /** The selected row's index in the grid as it was given. */
    OptionalInt selected() {
        int index = table.getSelectionIndex();
        return index < 0
                ? OptionalInt.empty()
                : IntStream.range(0, original.rows().size())
                        .filter(row -> original.rows().get(row) == shown.rows().get(index))
                        .findFirst();
    }

    /** By the row's index in the grid as it was given. */
    void select(int row) {
        List<TableData.TableCell> wanted = original.rows().get(row);
        IntStream.range(0, shown.rows().size())
                .filter(index -> shown.rows().get(index) == wanted)
                .findFirst()
                .ifPresent(table::setSelection);
    }

    /** The order stays if the columns do. */
    void show(TableData grid) {
        sorter.cancel();
        boolean sameColumns = grid.headers().equals(original.headers());
        original = grid;
        table.setHeaderVisible(true);
        if (!sameColumns) {
            removeRows();
            Stream.of(table.getColumns()).forEach(TableColumn::dispose);
            grid.headers().forEach(header -> {
                TableColumn column = new TableColumn(table, SWT.LEFT);
                column.setText(header);
                column.setToolTipText(meanings.apply(header));
                column.addListener(
                        SWT.Selection,
                        event -> sort(column, table.getSortColumn() == column && table.getSortDirection() == SWT.UP));
            });
        }
        setRows(grid);
        fitColumns();
        if (sameColumns && table.getSortColumn() != null) {
            sort(table.getSortColumn(), table.getSortDirection() == SWT.DOWN);
        }
    }

    private void sort(TableColumn column, boolean descending) {
        table.setSortColumn(column);
        table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        TableData unsorted = original;
        int index = table.indexOf(column);
        sorter.start(0, monitor -> unsorted.sortedBy(index, descending), sorted -> {
            OptionalInt row = selected();
            setRows(sorted);
            row.ifPresent(this::select);
        });
    }

    private void setRows(TableData grid) {
        removeRows();
        shown = grid;
        table.setItemCount(grid.rows().size());
    }

    /**
     * When the row with the focus goes, GTK asks for the next one, and SWT makes an item for it that it never disposes.
     * That item points at freed memory, which a change of theme then reads. So the focus goes with the very last row.
     */
    private void removeRows() {
        if (table.getItemCount() > 1) {
            table.setSelection(0);
            table.setItemCount(1);
        }
        table.setItemCount(0);
    }

    private void fitColumns() {
        GC gc = new GC(table);
        for (TableColumn column : table.getColumns()) {
            int index = table.indexOf(column);
            Stream<String> texts = shown.rows().stream()
                    .limit(ROWS_MEASURED)
                    .map(row -> row.get(index).text());
            column.setWidth(CELL_PADDING
                    + Stream.concat(Stream.of(column.getText() + "  "), texts)
                            .mapToInt(text -> gc.textExtent(text).x)
                            .max()
                            .orElse(0));
        }
        gc.dispose();
    }
}
