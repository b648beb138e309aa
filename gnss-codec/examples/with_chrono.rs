//! The time of a fix as a chrono value, and back.

use chrono::{NaiveDate, NaiveTime};
use gnss_codec::{Codec, Date, Time, nmea::Rmc};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let fix = Rmc::decode(b"$GPRMC,101530,A,4321.5000,N,01234.7500,E,5.0,120.0,170796,2.0,W*6F")?;
    let (date, time) = fix.date.zip(fix.time).ok_or("the fix has no time")?;
    let moment = NaiveDate::try_from(date)?.and_time(time.into());
    assert_eq!(moment.to_string(), "1996-07-17 10:15:30");
    assert_eq!((Date::try_from(moment.date())?, Time::from(moment.time())), (date, time));

    // Two-digit years are read as 1980 to 2079 unless you choose another hundred years.
    assert_eq!(NaiveDate::try_from(date.in_century_from(2000)?)?.to_string(), "2096-07-17");

    let leap: Time = "23:59:60.5".parse()?;
    assert_eq!((NaiveTime::from(leap).to_string(), Time::from(NaiveTime::from(leap))), ("23:59:60.500".into(), leap));
    println!("{moment}");
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
