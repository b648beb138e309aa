//! Work on several cores, with its results in order.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};

use super::Outcome;
use crate::prelude::*;

/// One thread reads and writes for all, and cannot keep more cores than these busy.
const MAX_CORES: usize = 4;
/// The jobs that a worker holds. Waking a core can take as long as a job, so none should run out of them.
const DEPTH: usize = 4;
/// The jobs that are started and not yet taken.
const MAX_STARTED: usize = 8;

/// The way to a thread and back, and the number of jobs that it has.
struct Worker<J> {
    jobs: Sender<J>,
    results: Receiver<J>,
    held: usize,
}

/// Where a job that was started is.
enum Started<J> {
    With(usize),
    Done(J),
}

/// Does jobs that hold their own input and output. The caller does one itself whenever the workers have enough. A job
/// that is done is filled again, so memory stays fixed.
pub struct Pool<J> {
    /// The job that is being filled.
    pub next: J,
    work: Arc<dyn Fn(&mut J) + Send + Sync>,
    /// A short input starts none.
    workers: Option<Vec<Worker<J>>>,
    started: VecDeque<Started<J>>,
    empty: Vec<J>,
}

impl<J: Default + Send + 'static> Pool<J> {
    pub fn new(work: impl Fn(&mut J) + Send + Sync + 'static) -> Self {
        Self { next: J::default(), work: Arc::new(work), workers: None, started: VecDeque::new(), empty: Vec::new() }
    }

    fn worker(work: Arc<dyn Fn(&mut J) + Send + Sync>) -> Option<Worker<J>> {
        let ((jobs, waiting), (done, results)) = (mpsc::channel::<J>(), mpsc::channel());
        let run = move || {
            for mut job in waiting {
                work(&mut job);
                let _ = done.send(job);
            }
        };
        std::thread::Builder::new().spawn(run).ok().map(|_| Worker { jobs, results, held: 0 })
    }

    /// Gives `take` the jobs that are done, in order, and waits until at most `left` are not.
    fn collect(&mut self, left: usize, take: &mut impl FnMut(&mut J) -> Outcome) -> Outcome {
        while let Some(oldest) = self.started.pop_front() {
            let mut job = match oldest {
                Started::Done(job) => job,
                Started::With(index) => {
                    let worker = &mut self.workers.get_or_insert_default()[index];
                    let job = match worker.results.try_recv() {
                        Ok(job) => job,
                        Err(_) if self.started.len() < left => {
                            self.started.push_front(oldest);
                            break;
                        }
                        Err(_) => worker.results.recv().expect("a worker outlives its jobs"),
                    };
                    worker.held -= 1;
                    job
                }
            };
            take(&mut job)?;
            self.empty.push(job);
        }
        Ok(())
    }

    /// Starts the next job. `take` gets earlier ones that are done, and must empty them.
    pub fn start(&mut self, mut take: impl FnMut(&mut J) -> Outcome) -> Outcome {
        self.collect(MAX_STARTED - 1, &mut take)?;
        let mut job = std::mem::replace(&mut self.next, self.empty.pop().unwrap_or_default());
        let workers = self.workers.get_or_insert_with(|| {
            let cores = std::thread::available_parallelism().map_or(1, |cores| cores.get().min(MAX_CORES));
            (1..cores).filter_map(|_| Self::worker(self.work.clone())).collect()
        });
        let free = workers.iter_mut().enumerate().filter(|(_, worker)| worker.held < DEPTH);
        self.started.push_back(match free.min_by_key(|(_, worker)| worker.held) {
            Some((index, worker)) => {
                worker.jobs.send(job).expect("a worker outlives its jobs");
                worker.held += 1;
                Started::With(index)
            }
            None => {
                (self.work)(&mut job);
                Started::Done(job)
            }
        });
        Ok(())
    }

    /// Does the next job here, and gives `take` every job that it has not had.
    pub fn finish(&mut self, mut take: impl FnMut(&mut J) -> Outcome) -> Outcome {
        (self.work)(&mut self.next);
        self.collect(0, &mut take)?;
        take(&mut self.next)
    }
}
