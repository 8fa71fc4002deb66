//! The statements that choose a way: match, select, act, mount and call.

use super::{Outcome, Walk};
use crate::language::{MatchPattern, Statement, Verb, no_flowscript};
use crate::trace::{self, Kind, Span};
use crate::{Action, Error, Matcher, Pattern, Result, Selector, Template, Values};

const MAX_CALLS: usize = 100;

impl<'a> Walk<'a> {
    pub(super) fn statement(&mut self, statement: &Statement) -> Outcome {
        match &statement.verb {
            Verb::Match { pattern, body } => self.match_(statement, pattern, body),
            Verb::Select { branches } => self.select(statement, branches),
            Verb::Act { set, body, .. } => {
                let span = self.span(Kind::Act, set.as_deref().unwrap_or(""), statement);
                let values = span.result(match set {
                    Some(set) => self.action_set(set, &self.parameters(statement)?),
                    None => self.action(statement, &Values::default()),
                })?;
                span.matched(values.as_ref());
                values.map_or(Ok(None), |values| {
                    self.nested(statement.anchor.as_deref(), values, body)
                })
            }
            Verb::Mount { prefix, pass_through } => {
                let (src, prefix) = (self.expand(&statement.src)?, self.expand(prefix)?);
                let span = self.span(Kind::Mount, &src, statement);
                if span.is_on() && !prefix.is_empty() {
                    span.values(&Values::from_iter([("uri-prefix", &prefix)]));
                }
                let request = self.request.mounted(&src, &prefix);
                let request = span.result(request.map_err(|error| error.at(&statement.place)))?;
                Walk::new(&request, self.handlers).sitemap(*pass_through)
            }
            Verb::Call { resource } => self.call(statement, &self.expand(resource)?),
            Verb::Flowscript => Err(no_flowscript()),
            Verb::Generate => self.generate(statement),
            Verb::Aggregate { wrapper, parts } => self.aggregate(statement, wrapper, parts),
            Verb::Transform => self.transform(statement),
            Verb::Serialize(ending) => self.serialize(statement, ending),
            Verb::Read(ending) => self.read(statement, ending),
            Verb::Redirect { uri, permanent } => self.redirect(statement, uri, *permanent),
        }
    }

    #[inline]
    fn span(&self, kind: Kind, subject: &str, statement: &Statement) -> Span<'a> {
        let span = self.request.span(kind, subject);
        span.at(&statement.place).component(statement.component.as_deref())
    }

    fn trace_miss(&self, span: &Span<'_>, statement: &Statement) {
        let matcher = self.request.mount.declaration("matcher", statement.component.as_deref());
        span.missed(self.request.uri(), matcher.map_or("", |it| it.class()));
    }

    /// Traces a match in a pipeline that clients may not use.
    pub(super) fn trace_closed(&self, statement: &Statement) {
        if let Verb::Match { pattern: MatchPattern::Fixed(pattern), .. } = &statement.verb {
            let span = self.span(Kind::Match, pattern.text(), statement);
            self.trace_miss(span.outcome(|| trace::Outcome::InternalOnly), statement);
        }
    }

    fn match_(
        &mut self,
        statement: &Statement,
        pattern: &MatchPattern,
        body: &[Statement],
    ) -> Outcome {
        let matcher = self.request.component::<dyn Matcher>(statement.component.as_deref())?;
        let pattern = match pattern {
            MatchPattern::Fixed(pattern) => pattern,
            MatchPattern::Variable(template) => &Pattern::new(self.expand(template)?),
        };
        let span = self.span(Kind::Match, pattern.text(), statement);
        let values = matcher.matches(pattern, &self.parameters(statement)?, self.request);
        let values = span.result(values)?;
        span.matched(values.as_ref());
        if span.is_on() && values.is_none() {
            self.trace_miss(&span, statement);
        }
        values.map_or(Ok(None), |values| self.nested(statement.anchor.as_deref(), values, body))
    }

    fn select(
        &mut self,
        statement: &Statement,
        branches: &[(Option<Template>, Vec<Statement>)],
    ) -> Outcome {
        let selector = self.request.component::<dyn Selector>(statement.component.as_deref())?;
        let span = self.span(Kind::Select, "", statement);
        let parameters = self.parameters(statement)?;
        span.values(&parameters);
        for (test, body) in branches {
            let kind = if test.is_some() { Kind::When } else { Kind::Otherwise };
            let branch = self.request.span(kind, "");
            let accepts = test.as_ref().map_or(Ok(true), |test| {
                let test = self.expand(test)?;
                branch.subject(&test);
                selector.accepts(&test, &parameters, self.request)
            });
            if branch.held(branch.result(accepts)?) {
                drop(branch);
                return self.body(body);
            }
        }
        Ok(None)
    }

    fn action(&self, statement: &Statement, from_caller: &Values) -> Result<Option<Values>> {
        let mut step = self.step(statement)?;
        step.parameters.set_all(from_caller);
        self.request
            .component::<dyn Action>(statement.component.as_deref())?
            .act(&step, self.request)
    }

    fn action_set(&mut self, name: &str, from_caller: &Values) -> Result<Option<Values>> {
        let parameters = self.request.parameters();
        let asked = parameters.iter().find_map(|(name, value)| match name {
            "cocoon-action" => Some(value),
            _ => name.strip_prefix("cocoon-action-"),
        });
        self.actions(self.request.mount.sitemap.action_set(name)?, asked, from_caller)
    }

    /// Runs the members of a set, and gathers the variables of those that succeed.
    fn actions(
        &mut self,
        members: &[Statement],
        asked: Option<&str>,
        from_caller: &Values,
    ) -> Result<Option<Values>> {
        let mut gathered: Option<Values> = None;
        for member in members {
            let Verb::Act { set: None, on, body } = &member.verb else {
                return Err(
                    Error::new("an action set holds only actions with a `type`").at(&member.place)
                );
            };
            if on.is_some() && on.as_deref() != asked {
                continue;
            }
            if let Some(values) =
                self.action(member, from_caller).map_err(|error| error.at(&member.place))?
            {
                self.variables.push(member.anchor.as_deref(), values.clone());
                let inner = self.actions(body, asked, from_caller);
                self.variables.pop();
                let gathered = gathered.get_or_insert_default();
                gathered.set_all(&inner?.unwrap_or_default());
                gathered.set_all(&values);
            }
        }
        Ok(gathered)
    }

    fn call(&mut self, statement: &Statement, name: &str) -> Outcome {
        let body = self.request.mount.sitemap.resource(name)?;
        self.calls += 1;
        if self.calls > MAX_CALLS {
            return Err(Error::new(format!(
                "over {MAX_CALLS} resource calls for one request: does `{name}` call itself?"
            )));
        }
        let span = self.span(Kind::Call, name, statement);
        let parameters = self.parameters(statement)?;
        span.values(&parameters);
        self.nested(None, parameters, body)
    }
}
