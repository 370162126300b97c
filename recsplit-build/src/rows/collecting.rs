//! The policy `Collect`: each key gets a list of the values of all its rows.

use super::{Field, Packed, Ranges, Rows, Scalar, Values};
use crate::audience::{Audience, SKIP_EMPTY_VALUES};
use crate::{Error, ErrorKind};
use recsplit_engine::keys::MAX_ROWS;
use std::borrow::Cow;

/// Values with a list in each field. Where a field had lists already, they are joined.
struct Lists<'a> {
    given: &'a Packed,
    fields: Vec<Field>,
    /// With the rows, so that even empty lists count.
    work: usize,
}

impl<'a> Lists<'a> {
    fn new(values: &'a Values, audience: &Audience) -> Result<Self, Error> {
        let Values::Packed(given) = values else {
            return Err(Error::option(
                "only typed values can be collected, and this table has none, or has them as source",
            ));
        };
        if given.fields.iter().any(|field| field.present.is_some()) {
            let option = audience.option(SKIP_EMPTY_VALUES);
            return Err(Error::option(format!(
                "optional values cannot be collected; require them, and in a data file set {option}"
            )));
        }
        let list = |field: &Field| Field::new(field.name.clone(), field.scalar, false, true);
        Ok(Self { given, fields: given.fields.iter().map(list).collect(), work: 0 })
    }

    /// Adds the row that is made of these.
    fn push(&mut self, rows: &[u32]) -> Result<(), Error> {
        for (field, given) in self.fields.iter_mut().zip(&self.given.fields) {
            for cells in rows.iter().map(|&row| given.cells_of(row as usize)) {
                self.work += cells.len().max(1);
                for cell in cells {
                    match given.scalar == Scalar::Text {
                        true => field.texts.push(given.texts.get(cell)),
                        false => field.numbers.push(given.numbers[cell]),
                    }
                }
                if self.work > MAX_ROWS || field.texts.bytes.len() > u32::MAX as usize {
                    let message =
                        format!("the collected values are more than the limit of {MAX_ROWS} items or 4 GiB");
                    return Err(Error::new(ErrorKind::TooLarge, message));
                }
            }
            field.end_list(true);
        }
        Ok(())
    }

    fn finish(self) -> Cow<'static, Values> {
        Cow::Owned(Values::Packed(Packed { shape: self.given.shape.clone(), fields: self.fields }))
    }
}

impl Rows<'_> {
    /// Gives the rows that are left. `firsts` has, for each row, the first with its key.
    pub(super) fn collect_by_key(&mut self, firsts: &[u32], audience: &Audience) -> Result<Vec<u32>, Error> {
        let mut lists = Lists::new(&self.values, audience)?;
        let (mut rows, mut kept) = (Vec::from_iter(0..firsts.len() as u32), Vec::new());
        rows.sort_by_key(|&row| firsts[row as usize]);
        for rows in rows.chunk_by(|&a, &b| firsts[a as usize] == firsts[b as usize]) {
            lists.push(&self.value_rows(rows))?;
            kept.push(rows[0]);
        }
        (self.values, self.keys) = (lists.finish(), Cow::Owned(self.keys.select(&kept)));
        // Its ranges would name the former values.
        (self.value_rows, self.ranges) = (None, None);
        Ok(kept)
    }

    /// Cuts the ranges into pieces that do not overlap. Gives the first row of each.
    pub fn collect_by_range(&mut self, audience: &Audience) -> Result<Vec<u32>, Error> {
        self.values.check()?;
        let (mut lists, mut firsts) = (Lists::new(&self.values, audience)?, Vec::new());
        let Some(Ranges { list, value_rows, .. }) = &self.ranges else { return Ok(firsts) };
        let pieces = list.cut(&mut |rows| {
            firsts.push(rows[0]);
            match value_rows {
                Some(value_rows) => {
                    lists.push(&Vec::from_iter(rows.iter().map(|&row| value_rows[row as usize])))
                }
                None => lists.push(rows),
            }
        })?;
        self.values = lists.finish();
        self.ranges = Some(Ranges { list: Cow::Owned(pieces), value_rows: None, make_the_table: true });
        Ok(firsts)
    }
}
