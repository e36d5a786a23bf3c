use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub id: AttrValue,
    pub value: AttrValue,
    pub described_by: Option<AttrValue>,
    pub invalid: bool,
    pub onchange: Callback<String>,
    pub children: Html,
}

/// A `<select>` that always shows `value`. Yew's own keeps whatever the user last picked, even after Back.
pub struct Select(NodeRef);

impl Component for Select {
    type Message = ();
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self(NodeRef::default())
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { id, described_by, invalid, onchange, children, .. } = context.props();
        let onchange = onchange.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
        html! {
            <select ref={&self.0} {id} name={id} {onchange} aria-describedby={described_by.clone()} aria-invalid={invalid.then_some("true")}>
                {children.clone()}
            </select>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        self.0.cast::<HtmlSelectElement>().inspect(|select| select.set_value(&context.props().value));
    }
}
